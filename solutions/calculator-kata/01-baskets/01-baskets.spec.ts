import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test("An empty note comes to 0", () => {
  expect(total("")).toBe(0);
});

test("A single count is its own total", () => {
  expect(total("7")).toBe(7);
  expect(total("48")).toBe(48);
  expect(total("0")).toBe(0);
  expect(total("08")).toBe(8);
});

test("Two counts with a comma between them are added", () => {
  expect(total("7,12")).toBe(19);
});

test("A note can have any number of counts", () => {
  expect(total("7,12,0,7")).toBe(26);
  expect(total("200,200,150")).toBe(550);
});

test("Spaces around a count are ignored", () => {
  expect(total(" 7 ,  12 ")).toBe(19);
});
