import { expect, test } from "vitest";
import { sumAll } from "./sum.ts";

test("each list gets its own sum, in order", () => {
  expect(sumAll([10, 20], [1, 2, 4], [50])).toEqual([30, 7, 50]);
});

test("an empty list keeps its place", () => {
  expect(sumAll([], [3, 5])).toEqual([0, 8]);
});

test("no lists give no sums", () => {
  expect(sumAll()).toEqual([]);
});
