import { expect, test } from "vitest";
import { marks } from "./bowling.ts";

const misses = (count: number): number[] => Array(count).fill(0);

test("Each frame that has been begun shows its rolls as digits", () => {
  expect(marks([])).toEqual([]);
  expect(marks([3, 4])).toEqual(["34"]);
  expect(marks([3, 4, 2])).toEqual(["34", "2"]);
});

test("A miss is a dash", () => {
  expect(marks([0, 4, 3, 0, 0, 0])).toEqual(["-4", "3-", "--"]);
});

test("A strike is an X", () => {
  expect(marks([10, 10, 3])).toEqual(["X", "X", "3"]);
});

test("The roll that makes a spare is a slash", () => {
  expect(marks([6, 4])).toEqual(["6/"]);
  expect(marks([0, 10])).toEqual(["-/"]);
  expect(marks([1, 6, 4, 3])).toEqual(["16", "43"]);
});

test("In the tenth frame, fresh pins are marked afresh", () => {
  expect(marks([...misses(18), 10, 10, 10]).slice(9)).toEqual(["XXX"]);
  expect(marks([...misses(18), 10, 6, 4]).slice(9)).toEqual(["X6/"]);
  expect(marks([...misses(18), 10, 0, 10]).slice(9)).toEqual(["X-/"]);
  expect(marks([...misses(18), 6, 4, 10]).slice(9)).toEqual(["6/X"]);
  expect(marks([...misses(18), 5, 5, 5]).slice(9)).toEqual(["5/5"]);
  expect(marks([...misses(18), 0, 10, 0]).slice(9)).toEqual(["-/-"]);
  expect(marks([...misses(18), 10, 3]).slice(9)).toEqual(["X3"]);
});

test("Impossible rolls are refused here too", () => {
  expect(() => marks([11])).toThrow(Error);
  expect(() => marks([6, 5])).toThrow(Error);
  expect(() => marks(misses(21))).toThrow(Error);
});
