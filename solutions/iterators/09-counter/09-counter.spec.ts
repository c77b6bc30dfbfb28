import { expect, test } from "vitest";
import { counter } from "./counter.ts";

test("no wheels give one empty reading", () => {
  expect([...counter([])]).toEqual([[]]);
});

test("one wheel counts up from 0", () => {
  expect([...counter([3])]).toEqual([[0], [1], [2]]);
});

test("a reading stays as it was when the counter moves on", () => {
  const [first, second] = counter([3]);

  expect(first).not.toBe(second);
  expect(first).toEqual([0]);
});

test("the last wheel turns fastest", () => {
  expect([...counter([2, 3])]).toEqual([
    [0, 0],
    [0, 1],
    [0, 2],
    [1, 0],
    [1, 1],
    [1, 2],
  ]);
});

test("a carry passes through several wheels", () => {
  const readings = [...counter([2, 2, 2])].map((digits) => digits.join(""));

  expect(readings.join(" ")).toBe("000 001 010 011 100 101 110 111");
});

test("there can be any number of wheels", () => {
  expect([...counter([2, 1, 3, 2, 2])]).toHaveLength(24);
});

test("a wheel of size 0 means that there are no readings", () => {
  // Such a wheel might turn for ever, so ask for one reading only.
  expect(counter([2, 0]).next().done).toBe(true);
  expect(counter([0, 2]).next().done).toBe(true);
});
