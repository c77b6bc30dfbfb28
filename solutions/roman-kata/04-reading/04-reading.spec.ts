import { expect, test } from "vitest";
import { fromRoman } from "./roman.ts";

test("A single letter is read as its value", () => {
  expect(fromRoman("I")).toBe(1);
  expect(fromRoman("V")).toBe(5);
  expect(fromRoman("X")).toBe(10);
  expect(fromRoman("L")).toBe(50);
  expect(fromRoman("C")).toBe(100);
  expect(fromRoman("D")).toBe(500);
  expect(fromRoman("M")).toBe(1000);
});

test("Several letters are added up", () => {
  expect(fromRoman("II")).toBe(2);
  expect(fromRoman("VI")).toBe(6);
  expect(fromRoman("XXVII")).toBe(27);
  expect(fromRoman("MMMDCCCLXXXVIII")).toBe(3888);
});

test("Each of the six short forms is read", () => {
  expect(fromRoman("IV")).toBe(4);
  expect(fromRoman("IX")).toBe(9);
  expect(fromRoman("XL")).toBe(40);
  expect(fromRoman("XC")).toBe(90);
  expect(fromRoman("CD")).toBe(400);
  expect(fromRoman("CM")).toBe(900);
});

test("Short forms are read inside a longer numeral", () => {
  expect(fromRoman("XIV")).toBe(14);
  expect(fromRoman("XLI")).toBe(41);
  expect(fromRoman("CDXLIV")).toBe(444);
  expect(fromRoman("MCMXCIV")).toBe(1994);
  expect(fromRoman("MMMCMXCIX")).toBe(3999);
});
