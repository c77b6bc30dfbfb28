import { expect, test } from "vitest";
import { reduce } from "./reduce.ts";

const add = (a: number, b: number) => a + b;
const join = (a: string, b: string) => a + b;

test("the result starts from the initial value", () => {
  expect(reduce([1, 2, 4], add, 100)).toBe(107);
});

test("an empty list gives the initial value", () => {
  expect(reduce([], add, 100)).toBe(100);
});

test("items are combined from left to right", () => {
  expect(reduce(["a", "b", "c"], join, ">")).toBe(">abc");
});

test("the list is left as it was", () => {
  const numbers = [4, 1, 2];

  reduce(numbers, add, 0);

  expect(numbers).toEqual([4, 1, 2]);
});
