import { expect, test } from "vitest";
import { drive, type Pose } from "./rover.ts";

test("with no commands, it stays as it is", () => {
  expect(drive({ x: 2, y: 5, heading: "E" }, "")).toMatchObject({
    x: 2,
    y: 5,
    heading: "E",
  });
});

test.each([
  ["N", "E"],
  ["E", "S"],
  ["S", "W"],
  ["W", "N"],
] as const)("R turns right: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "R")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["N", "W"],
  ["E", "N"],
  ["S", "E"],
  ["W", "S"],
] as const)("L turns left: %s to %s", (from, to) => {
  expect(drive({ x: 2, y: 5, heading: from }, "L")).toMatchObject({
    x: 2,
    y: 5,
    heading: to,
  });
});

test.each([
  ["N", 2, 6],
  ["E", 3, 5],
  ["S", 2, 4],
  ["W", 1, 5],
] as const)("F moves forwards, facing %s", (heading, x, y) => {
  expect(drive({ x: 2, y: 5, heading }, "F")).toMatchObject({ x, y, heading });
});

test("it obeys a string of commands in order", () => {
  expect(drive({ x: 1, y: 1, heading: "N" }, "LFFLFFFR")).toMatchObject({
    x: -1,
    y: -2,
    heading: "W",
  });
});

test("the starting pose is left as it was", () => {
  const start: Pose = { x: 2, y: 5, heading: "N" };
  drive(start, "FRF");
  expect(start).toEqual({ x: 2, y: 5, heading: "N" });
});
