import { expect, test } from "vitest";
import { drive } from "./rover.ts";

test.each([
  ["N", 2, 4],
  ["E", 1, 5],
  ["S", 2, 6],
  ["W", 3, 5],
] as const)("B moves back, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, "B")).toMatchObject({ x, y, heading });
});

test.each([
  ["N", 3, 5],
  ["E", 2, 4],
  ["S", 1, 5],
  ["W", 2, 6],
] as const)("> steps to its right, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, ">")).toMatchObject({ x, y, heading });
});

test.each([
  ["N", 1, 5],
  ["E", 2, 6],
  ["S", 3, 5],
  ["W", 2, 4],
] as const)("< steps to its left, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, "<")).toMatchObject({ x, y, heading });
});

test.each([
  ["N", "S"],
  ["E", "W"],
  ["S", "N"],
  ["W", "E"],
] as const)("U turns about: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "U")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test("old and new commands mix freely", () => {
  expect(drive({ x: 2, y: 5, heading: "N" }, ">>RBUF<L")).toMatchObject({
    x: 2,
    y: 4,
    heading: "S",
  });
});
