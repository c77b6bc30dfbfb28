import { expect, test } from "vitest";
import { makeFibonacci } from "./fibonacci.ts";

test("the first call gives 0", () => {
  const next = makeFibonacci();

  expect(next()).toBe(0);
});

test("each later call gives the next Fibonacci number", () => {
  const next = makeFibonacci();

  const numbers = Array.from({ length: 10 }, () => next());

  expect(numbers).toEqual([0, 1, 1, 2, 3, 5, 8, 13, 21, 34]);
});

test("two sequences keep their own places", () => {
  const ahead = makeFibonacci();
  const behind = makeFibonacci();

  expect([ahead(), ahead(), ahead()]).toEqual([0, 1, 1]);
  expect(behind()).toBe(0);
  expect(ahead()).toBe(2);
});
