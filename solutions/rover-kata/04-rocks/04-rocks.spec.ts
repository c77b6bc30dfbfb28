import { expect, test } from "vitest";
import { drive } from "./rover.ts";

test("it stops short of a rock", () => {
  const rocks = [{ x: 2, y: 7 }];
  expect(drive({ x: 2, y: 5, heading: "N" }, "FF", rocks)).toMatchObject({
    x: 2,
    y: 6,
    heading: "N",
  });
});

test("once stopped, it drops the rest of its commands", () => {
  const rocks = [{ x: 2, y: 6 }];
  expect(drive({ x: 2, y: 5, heading: "N" }, "FRF", rocks)).toMatchObject({
    x: 2,
    y: 5,
    heading: "N",
  });
});

test("it drives between rocks that are not in its way", () => {
  const rocks = [
    { x: 1, y: 6 },
    { x: 3, y: 6 },
    { x: 2, y: 8 },
  ];
  expect(drive({ x: 2, y: 5, heading: "N" }, "FF", rocks)).toMatchObject({
    x: 2,
    y: 7,
    heading: "N",
  });
});

test("a rock that it only faces is not in its way", () => {
  const rocks = [{ x: 3, y: 5 }];
  expect(drive({ x: 2, y: 5, heading: "N" }, "RB", rocks)).toMatchObject({
    x: 1,
    y: 5,
    heading: "E",
  });
});

test.each([
  ["N", "B", 2, 4],
  ["N", ">", 3, 5],
  ["N", "<", 1, 5],
  ["NE", "F", 3, 6],
] as const)(
  "a rock stops it whichever way it goes: %s, %s",
  (heading, move, x, y) => {
    const rocks = [
      { x: 9, y: 9 },
      { x, y },
    ];
    expect(drive({ x: 2, y: 5, heading }, `${move}R`, rocks)).toMatchObject({
      x: 2,
      y: 5,
      heading,
    });
  },
);

test("it cannot squeeze between two rocks at a corner", () => {
  const rocks = [
    { x: 2, y: 6 },
    { x: 3, y: 5 },
  ];
  expect(drive({ x: 2, y: 5, heading: "NE" }, "FR", rocks)).toMatchObject({
    x: 2,
    y: 5,
    heading: "NE",
  });
});

test.each([
  { x: 2, y: 6 },
  { x: 3, y: 5 },
])("it passes one rock at a corner, on $x, $y", (rock) => {
  expect(drive({ x: 2, y: 5, heading: "NE" }, "F", [rock])).toMatchObject({
    x: 3,
    y: 6,
    heading: "NE",
  });
});
