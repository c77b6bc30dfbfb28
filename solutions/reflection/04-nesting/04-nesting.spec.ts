import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("strings are found however the objects are nested", () => {
  const house = { kitchen: { dresser: { drawer: { item: "spoon" } } } };

  expect(stringsIn(house)).toEqual(["spoon"]);
});

test("a nested object is finished before the next field begins", () => {
  const tray = { left: "cup", box: { item: "tea" }, right: "saucer" };

  expect(stringsIn(tray)).toEqual(["cup", "tea", "saucer"]);
});

test("other primitives are passed over inside a nested object too", () => {
  const tray = { box: { lid: null, bags: 40, item: "tea" } };

  expect(stringsIn(tray)).toEqual(["tea"]);
});

test("an object is walked by its fields, whatever made it", () => {
  class Tin {
    label = "cocoa";
  }
  const bare = Object.assign(Object.create(null), { label: "salt" });
  const shelf = { row: ["rice", { label: "oats" }], tin: new Tin(), bare };

  expect(stringsIn(shelf)).toEqual(["rice", "oats", "cocoa", "salt"]);
});
