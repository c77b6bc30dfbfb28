import { expect, test } from "vitest";
import { toRoman } from "./roman.ts";

test("1 is I", () => {
  expect(toRoman(1)).toBe("I");
});

test("I is repeated for 2 and 3", () => {
  expect(toRoman(2)).toBe("II");
  expect(toRoman(3)).toBe("III");
});

test("5 is V", () => {
  expect(toRoman(5)).toBe("V");
});

test("Letters add up, with the biggest first", () => {
  expect(toRoman(6)).toBe("VI");
  expect(toRoman(8)).toBe("VIII");
});

test("10 is X, which can be repeated too", () => {
  expect(toRoman(10)).toBe("X");
  expect(toRoman(11)).toBe("XI");
  expect(toRoman(15)).toBe("XV");
  expect(toRoman(20)).toBe("XX");
  expect(toRoman(27)).toBe("XXVII");
  expect(toRoman(38)).toBe("XXXVIII");
});
