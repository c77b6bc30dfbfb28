import { expect, test } from "vitest";
import { fibonacciUpTo } from "./fibonacci.ts";

test("it yields the Fibonacci numbers below the limit, and then ends", () => {
  const numbers = fibonacciUpTo(10);

  // A spread would never come back from a generator that fails to end.
  const seven = Array.from({ length: 7 }, () => numbers.next().value);

  expect(seven).toEqual([0, 1, 1, 2, 3, 5, 8]);
  expect(numbers.next().done).toBe(true);
});

test("a number equal to the limit is included", () => {
  expect([...fibonacciUpTo(5)]).toEqual([0, 1, 1, 2, 3, 5]);
});

test("both 1s are included, when they are equal to the limit", () => {
  expect([...fibonacciUpTo(1)]).toEqual([0, 1, 1]);
});

test("a limit of 0 gives just the 0, and announces the end separately", () => {
  const numbers = fibonacciUpTo(0);

  expect(numbers.next()).toEqual({ done: false, value: 0 });
  expect(numbers.next().done).toBe(true);
});

test("a negative limit gives nothing", () => {
  expect(fibonacciUpTo(-1).next().done).toBe(true);
});
