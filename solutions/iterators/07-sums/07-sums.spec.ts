import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { sumsAfter } from "./sums.ts";
import { take } from "./take.ts";

test.each([
  [0, [5, 12, 13, 33]],
  [2, [1, 21]],
  [4, []],
  [9, []],
])("skipping %i of four numbers gives %j", (skip, sums) => {
  expect([...sumsAfter([5, 7, 1, 20], skip)]).toEqual(sums);
});

test("the source may be endless", () => {
  expect([...take(sumsAfter(endless(), 3), 3)]).toEqual([3, 7, 12]);
});

test("a total reads no further than it needs to", () => {
  const { source, read } = watched([5, 7, 1, 20]);

  const sums = sumsAfter(source, 1);
  expect(read).toEqual([]);

  expect(sums.next().value).toBe(7);
  expect(read).toEqual([5, 7]);
});
