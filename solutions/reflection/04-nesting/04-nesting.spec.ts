import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("a string inside a nested object is found", () => {
  expect(stringsIn({ box: { item: "tea" } })).toEqual(["tea"]);
});

test("other primitives are passed over inside a nested object too", () => {
  const tray = { box: { lid: null, bags: 40, item: "tea" } };

  expect(stringsIn(tray)).toEqual(["tea"]);
});

test("strings are found however the objects are nested", () => {
  const house = { kitchen: { dresser: { drawer: { item: "spoon" } } } };

  expect(stringsIn(house)).toEqual(["spoon"]);
});

test("a nested object is finished before the next field begins", () => {
  const tray = { left: "cup", box: { item: "tea" }, right: "saucer" };

  expect(stringsIn(tray)).toEqual(["cup", "tea", "saucer"]);
});

test("an array in a field is walked like any other object", () => {
  expect(stringsIn({ row: ["rice", "oats"] })).toEqual(["rice", "oats"]);
});

test("an instance of a class is walked like any other object", () => {
  class Tin {
    label = "cocoa";
  }

  expect(stringsIn({ tin: new Tin() })).toEqual(["cocoa"]);
});

test("an object made by Object.create(null) is walked like any other", () => {
  const bare = Object.assign(Object.create(null), { label: "salt" });

  expect(stringsIn({ bare })).toEqual(["salt"]);
});
