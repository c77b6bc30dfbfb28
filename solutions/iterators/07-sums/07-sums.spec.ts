import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { sumsAfter } from "./sums.ts";
import { take } from "./take.ts";

test.each([
  { skip: 0, sums: [5, 12, 13, 33] },
  { skip: 2, sums: [1, 21] },
  { skip: 4, sums: [] },
  { skip: 9, sums: [] },
])("skipping $skip of four numbers gives $sums", ({ skip, sums }) => {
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
