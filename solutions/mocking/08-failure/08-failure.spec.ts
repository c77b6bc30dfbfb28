import { afterEach, expect, test, vi } from "vitest";
import { type Pet, PetStore, type Records } from "./pet-store.ts";

const rabbit = (): Pet => ({ id: 7, name: "Biscuit", species: "rabbit" });

function putFailingWith(...errors: Error[]) {
  const put = vi.fn<Records["put"]>(async () => {});
  for (const error of errors) put.mockRejectedValueOnce(error);
  return put;
}

afterEach(() => {
  vi.useRealTimers();
});

test("a failed write is tried again, with the same key and value", async () => {
  const put = putFailingWith(new Error("busy"));

  await new PetStore({ put }).add(rabbit());

  const [key, value] = put.mock.calls[1];
  expect(key).toBe("pets/7");
  expect(JSON.parse(value)).toEqual(rabbit());
});

test("a pet that is changed meanwhile is stored as it was", async () => {
  const put = putFailingWith(new Error("busy"));
  const pet = rabbit();

  const adding = new PetStore({ put }).add(pet);
  pet.name = "Crumpet";
  await adding;

  expect(put.mock.calls[1]).toEqual(put.mock.calls[0]);
});

test("there is no wait before the next try", async () => {
  vi.useFakeTimers();
  const put = putFailingWith(new Error("busy"));

  const adding = new PetStore({ put }).add(rabbit());
  await vi.advanceTimersByTimeAsync(0);

  expect(put.mock.calls.length).toBeGreaterThan(1);
  await adding;
});

test("the trying stops as soon as a write works", async () => {
  const put = putFailingWith(new Error("busy"));

  await new PetStore({ put }).add(rabbit());

  expect(put).toHaveBeenCalledTimes(2);
});

test("the third try can still succeed", async () => {
  const put = putFailingWith(new Error("busy"), new Error("still busy"));

  await new PetStore({ put }).add(rabbit());

  expect(put).toHaveBeenCalledTimes(3);
});

test("after three failures, the store gives up", async () => {
  const busy = new Error("busy");
  const put = putFailingWith(busy, busy, busy);

  await expect(new PetStore({ put }).add(rabbit())).rejects.toThrow();

  expect(put).toHaveBeenCalledTimes(3);
});

test("the caller gets the last error", async () => {
  const last = new Error("down");
  const put = putFailingWith(new Error("busy"), new Error("still busy"), last);

  await expect(new PetStore({ put }).add(rabbit())).rejects.toBe(last);
});
