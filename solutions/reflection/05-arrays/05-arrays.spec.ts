import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("the items of an array are visited from first to last", () => {
  expect(stringsIn(["plum", "fig", "pear"])).toEqual(["plum", "fig", "pear"]);
});

test("the order holds once the indexes have two digits", () => {
  const letters = [..."abcdefghijkl"];

  expect(stringsIn(letters)).toEqual(letters);
});

test("a repeated item is visited each time", () => {
  expect(stringsIn(["fig", "plum", "fig"])).toEqual(["fig", "plum", "fig"]);
});

test("each item of a tuple is walked, whatever its type", () => {
  const order: [string, number, { note: string }, string[]] = [
    "fig",
    3,
    { note: "ripe" },
    ["boxed"],
  ];

  expect(stringsIn(order)).toEqual(["fig", "ripe", "boxed"]);
});
