import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("a Map's values are visited, and its keys are not", () => {
  const homes = new Map([
    ["otter", "holt"],
    ["hare", "form"],
  ]);

  expect(stringsIn(homes)).toEqual(["holt", "form"]);
});

test("a Map keeps its order when the key 2 is added before the key 1", () => {
  const medals = new Map([
    [2, "silver"],
    [1, "gold"],
  ]);

  expect(stringsIn(medals)).toEqual(["silver", "gold"]);
});

test("whatever a Map holds is walked in its turn", () => {
  const wood = { nests: new Map([["oak", { bird: "rook" }]]) };

  expect(stringsIn(wood)).toEqual(["rook"]);
});

test("a Set's members are visited in the order they were added", () => {
  expect(stringsIn(new Set(["oak", "ash"]))).toEqual(["oak", "ash"]);
});

test("whatever a Set holds is walked in its turn", () => {
  const wood = { ponds: new Set([{ fish: "tench" }, 7]) };

  expect(stringsIn(wood)).toEqual(["tench"]);
});
