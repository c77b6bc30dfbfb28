import { expect, test } from "vitest";
import { mistakes, total } from "./calculator.ts";

test("3x12 is three trays of twelve", () => {
  expect(total("3x12")).toBe(36);
  expect(total("12x6")).toBe(72);
  expect(total("0x10")).toBe(0);
});

test("Trays can stand wherever a count can", () => {
  expect(total("7, 3x12 \n2x6")).toBe(55);
  expect(total("sep *\n2x6*5")).toBe(17);
  expect(mistakes("7,3x12")).toEqual([]);
});

test("Trays that come to more than 200 are too many", () => {
  expect(total("10x20")).toBe(200);
  expect(total("300x0")).toBe(0);
  expect(total("0x300")).toBe(0);
  expect(() => total("3x67")).toThrow(Error);
  expect(mistakes("7\n3x67")).toEqual([
    { line: 2, entry: "3x67", reason: "too-many" },
  ]);
});

test("Any other entry with an x or a capital X is not a count", () => {
  expect(() => total("3x")).toThrow(Error);
  expect(() => total("x12")).toThrow(Error);
  expect(() => total("2x3x4")).toThrow(Error);
  expect(() => total("3 x 12")).toThrow(Error);
  expect(() => total("-3x12")).toThrow(Error);
  expect(() => total("3X12")).toThrow(Error);
  expect(mistakes("3x")).toEqual([
    { line: 1, entry: "3x", reason: "not-a-count" },
  ]);
});
