import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("what a function of no arguments returns is walked", () => {
  const menu = { soup: "leek", pies: () => ["apple", "plum"], tea: "mint" };

  expect(stringsIn(menu)).toEqual(["leek", "apple", "plum", "mint"]);
});

test("a function can be the value itself, and can return another", () => {
  expect(stringsIn(() => () => "leek")).toEqual(["leek"]);
});

test("a function in two places has its result walked in both", () => {
  const soup = () => "leek";

  expect(stringsIn({ lunch: soup, supper: soup })).toEqual(["leek", "leek"]);
});

test("a function is called once", () => {
  let calls = 0;

  stringsIn(() => {
    calls += 1;
    return "leek";
  });

  expect(calls).toBe(1);
});

test("a function that wants an argument is never called", () => {
  const ordered: string[] = [];
  const order = (dish: string) => ordered.push(dish);

  stringsIn({ order });

  expect(ordered).toHaveLength(0);
});

test("the walk carries on past a function that it does not call", () => {
  const order = (dish: string) => dish;

  expect(stringsIn({ order, soup: "leek" })).toEqual(["leek"]);
});
