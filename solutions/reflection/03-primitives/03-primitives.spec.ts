import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

const otherPrimitives = [4, 4n, true, Symbol("new"), undefined, null];

test.each(otherPrimitives)("a field that holds %s is passed over", (other) => {
  const mug = { name: "mug", other, colour: "green" };

  expect(stringsIn(mug)).toEqual(["mug", "green"]);
});

test("an empty string in a field is visited like any other", () => {
  expect(stringsIn({ note: "" })).toEqual([""]);
});

test("a string on its own is visited whole", () => {
  expect(stringsIn("mug")).toEqual(["mug"]);
});

test("an empty string on its own is visited too", () => {
  expect(stringsIn("")).toEqual([""]);
});

test.each(otherPrimitives)("%s on its own has nothing to visit", (other) => {
  expect(stringsIn(other)).toEqual([]);
});
