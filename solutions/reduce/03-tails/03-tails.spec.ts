import { expect, test } from "vitest";
import { sumAllTails } from "./sum.ts";

test("a list is added up without its first number", () => {
  expect(sumAllTails([1, 20, 300])).toEqual([320]);
});

test("a list of one number gives zero", () => {
  expect(sumAllTails([7])).toEqual([0]);
});

test("each list gets its own sum, in the same order", () => {
  expect(sumAllTails([1, 20, 300], [4, 50])).toEqual([320, 50]);
});

test("no lists give no sums", () => {
  expect(sumAllTails()).toEqual([]);
});

test("an empty list gives zero, and keeps its place", () => {
  expect(sumAllTails([], [4, 50])).toEqual([0, 50]);
});

test("the lists are left as they were", () => {
  const list: readonly number[] = [1, 20, 300];
  sumAllTails(list);
  expect(list).toEqual([1, 20, 300]);
});
