import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { sumsAfter } from "./sums.ts";
import { take } from "./take.ts";

test("with none skipped, each number gives the total so far", () => {
  expect([...sumsAfter([5, 7, 1, 20], 0)]).toEqual([5, 12, 13, 33]);
});

test("the total so far may stand still, fall, or be 0", () => {
  expect([...sumsAfter([0, 4, 0, -4, -1], 0)]).toEqual([0, 4, 4, 0, -1]);
});

test("skipped numbers play no part in the totals", () => {
  expect([...sumsAfter([5, 7, 1, 20], 2)]).toEqual([1, 21]);
});

test.each([4, 9])("skipping %i of four numbers leaves nothing", (skip) => {
  expect([...sumsAfter([5, 7, 1, 20], skip)]).toEqual([]);
});

test("a total reads no further than it needs to", () => {
  const { source, read } = watched([5, 7, 1, 20]);

  expect(sumsAfter(source, 1).next().value).toBe(7);
  expect(read).toEqual([5, 7]);
});

test("the source may be endless", () => {
  expect([...take(sumsAfter(endless(), 3), 3)]).toEqual([3, 7, 12]);
});

test("nothing is read until a total is asked for", () => {
  const { source, read } = watched([5, 7, 1, 20]);

  sumsAfter(source, 1);

  expect(read).toEqual([]);
});
