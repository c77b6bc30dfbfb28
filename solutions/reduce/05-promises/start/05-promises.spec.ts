import { expect, test } from "vitest";
import { reduce } from "./reduce.ts";

const add = (a: number, b: number) => a + b;

test("reduce works", () => {
  expect(reduce([1, 2, 3], add, 0)).toBe(6);
});
