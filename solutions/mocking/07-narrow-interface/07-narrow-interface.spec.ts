import { expect, expectTypeOf, test, vi } from "vitest";
import type { CloudStore } from "./cloud-store.ts";
import { PetStore, type Records } from "./pet-store.ts";

const rabbit = () => ({ id: 7, name: "Biscuit", species: "rabbit" });
const finch = () => ({ id: 12, name: "Pip", species: "finch" });

test.each([
  { key: "pets/7", pet: rabbit() },
  { key: "pets/12", pet: finch() },
])("a pet is put once, under $key", async ({ key, pet }) => {
  const put = vi.fn<Records["put"]>(async () => {});

  await new PetStore({ put }).add(pet);

  expect(put).toHaveBeenCalledExactlyOnceWith(key, expect.any(String));
});

test("the real CloudStore fits the narrow interface", () => {
  expectTypeOf<CloudStore>().toExtend<Records>();
});

test.each([rabbit(), finch()])("$name is stored as JSON", async (pet) => {
  const put = vi.fn<Records["put"]>(async () => {});

  await new PetStore({ put }).add(pet);

  const [, value] = put.mock.calls[0];
  expect(JSON.parse(value)).toEqual(pet);
});

test("a pet with no name is refused", async () => {
  const put = vi.fn<Records["put"]>(async () => {});
  const pet = { ...rabbit(), name: "" };

  await expect(new PetStore({ put }).add(pet)).rejects.toThrow(RangeError);
});

test("nothing is stored for a pet that is refused", async () => {
  const put = vi.fn<Records["put"]>(async () => {});
  const pet = { ...rabbit(), name: "" };

  await expect(new PetStore({ put }).add(pet)).rejects.toThrow();

  expect(put).not.toHaveBeenCalled();
});
