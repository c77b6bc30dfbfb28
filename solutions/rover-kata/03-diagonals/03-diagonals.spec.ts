import { expect, test } from "vitest";
import { drive } from "./rover.ts";

test.each([
  ["N", "NE"],
  ["NE", "E"],
  ["E", "SE"],
  ["SE", "S"],
  ["S", "SW"],
  ["SW", "W"],
  ["W", "NW"],
  ["NW", "N"],
] as const)("r bears right: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "r")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["N", "NW"],
  ["NE", "N"],
  ["E", "NE"],
  ["SE", "E"],
  ["S", "SE"],
  ["SW", "S"],
  ["W", "SW"],
  ["NW", "W"],
] as const)("l bears left: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "l")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["NE", 3, 6],
  ["SE", 3, 4],
  ["SW", 1, 4],
  ["NW", 1, 6],
] as const)("F crosses a corner, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, "F")).toMatchObject({ x, y, heading });
});

test.each([
  ["NE", "SE"],
  ["SE", "SW"],
  ["SW", "NW"],
  ["NW", "NE"],
] as const)("R turns from a diagonal: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "R")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["NE", "NW"],
  ["SE", "NE"],
  ["SW", "SE"],
  ["NW", "SW"],
] as const)("L turns from a diagonal: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "L")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["NE", "SW"],
  ["SE", "NW"],
  ["SW", "NE"],
  ["NW", "SE"],
] as const)("U turns from a diagonal: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "U")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["NE", 1, 4],
  ["SE", 1, 6],
  ["SW", 3, 6],
  ["NW", 3, 4],
] as const)("B moves on a diagonal, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, "B")).toMatchObject({ x, y, heading });
});

test.each([
  ["NE", 3, 4],
  ["SE", 1, 4],
  ["SW", 1, 6],
  ["NW", 3, 6],
] as const)("> moves on a diagonal, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, ">")).toMatchObject({ x, y, heading });
});

test.each([
  ["NE", 1, 6],
  ["SE", 3, 6],
  ["SW", 3, 4],
  ["NW", 1, 4],
] as const)("< moves on a diagonal, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, "<")).toMatchObject({ x, y, heading });
});
