import { expect, expectTypeOf, test, vi } from "vitest";
import type { CloudStore } from "./cloud-store.ts";
import { PetStore, type Records } from "./pet-store.ts";

test.each([
  { key: "pets/7", pet: { id: 7, name: "Biscuit", species: "rabbit" } },
  { key: "pets/12", pet: { id: 12, name: "Pip", species: "finch" } },
])("a pet is stored as JSON, under $key", async ({ key, pet }) => {
  const put = vi.fn<Records["put"]>(async () => {});

  await new PetStore({ put }).add(pet);

  expect(put).toHaveBeenCalledExactlyOnceWith(key, expect.any(String));
  const [, value] = put.mock.calls[0];
  expect(JSON.parse(value)).toEqual(pet);
});

test("a pet with no name is refused, and nothing is stored", async () => {
  const put = vi.fn<Records["put"]>(async () => {});
  const pet = { id: 7, name: "", species: "rabbit" };

  await expect(new PetStore({ put }).add(pet)).rejects.toThrow(RangeError);

  expect(put).not.toHaveBeenCalled();
});

test("the real CloudStore fits the narrow interface", () => {
  expectTypeOf<CloudStore>().toExtend<Records>();
});
