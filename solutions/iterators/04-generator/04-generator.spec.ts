import { expect, test } from "vitest";
import { fibonacciUpTo } from "./fibonacci.ts";

test("the sequence stops before it passes the limit", () => {
  expect([...fibonacciUpTo(10)]).toEqual([0, 1, 1, 2, 3, 5, 8]);
});

test("a number equal to the limit is included", () => {
  expect([...fibonacciUpTo(5)]).toEqual([0, 1, 1, 2, 3, 5]);
});

test("a negative limit gives nothing", () => {
  expect([...fibonacciUpTo(-1)]).toEqual([]);
});

test("zero is a value, and the end is announced separately", () => {
  const numbers = fibonacciUpTo(0);

  expect(numbers.next()).toEqual({ done: false, value: 0 });
  expect(numbers.next().done).toBe(true);
});
