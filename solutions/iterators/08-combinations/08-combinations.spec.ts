import { expect, test } from "vitest";
import { combinations } from "./combinations.ts";

test("no switches can be set in one way", () => {
  expect([...combinations(0)]).toEqual([[]]);
});

test("one switch can be set in two ways", () => {
  const all = [...combinations(1)];

  expect(all).toHaveLength(2);
  expect(all).toContainEqual([false]);
  expect(all).toContainEqual([true]);
});

test("two switches can be set in four ways", () => {
  const all = [...combinations(2)];

  expect(all).toHaveLength(4);
  expect(all).toContainEqual([false, false]);
  expect(all).toContainEqual([false, true]);
  expect(all).toContainEqual([true, false]);
  expect(all).toContainEqual([true, true]);
});

test.each([3, 5])("every combination of %i appears once", (length) => {
  const all = [...combinations(length)];

  expect(all).toHaveLength(2 ** length);
  expect(new Set(all.map(String)).size).toBe(2 ** length);
  for (const switches of all) expect(switches).toHaveLength(length);
});
