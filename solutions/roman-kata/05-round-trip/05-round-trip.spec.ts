import { expect, test } from "vitest";
import { fromRoman } from "./roman.ts";

test("Empty text is refused", () => {
  expect(fromRoman("I")).toBe(1);
  expect(() => fromRoman("")).toThrow(Error);
});

test("Any character but the seven capital letters is refused", () => {
  expect(() => fromRoman("Q")).toThrow(Error);
  expect(() => fromRoman("xiv")).toThrow(Error);
  expect(() => fromRoman("X I")).toThrow(Error);
  expect(() => fromRoman(" X")).toThrow(Error);
  expect(() => fromRoman("X ")).toThrow(Error);
  expect(() => fromRoman("X7")).toThrow(Error);
});

test("A letter repeated too often is refused", () => {
  expect(fromRoman("III")).toBe(3);
  expect(fromRoman("MMM")).toBe(3000);
  expect(() => fromRoman("IIII")).toThrow(Error);
  expect(() => fromRoman("VV")).toThrow(Error);
  expect(() => fromRoman("XXXX")).toThrow(Error);
  expect(() => fromRoman("LL")).toThrow(Error);
  expect(() => fromRoman("CCCC")).toThrow(Error);
  expect(() => fromRoman("DD")).toThrow(Error);
  expect(() => fromRoman("MMMM")).toThrow(Error);
});

test("Any other spelling that we would not write is refused", () => {
  expect(fromRoman("XLIX")).toBe(49);
  expect(() => fromRoman("IL")).toThrow(Error);
  expect(() => fromRoman("VX")).toThrow(Error);
  expect(() => fromRoman("IIX")).toThrow(Error);
  expect(() => fromRoman("IXI")).toThrow(Error);
  expect(() => fromRoman("VIV")).toThrow(Error);
  expect(() => fromRoman("CMCM")).toThrow(Error);
});
