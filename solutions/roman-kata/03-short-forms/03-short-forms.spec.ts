import { expect, test } from "vitest";
import { toRoman } from "./roman.ts";

test("4 is IV, and 9 is IX", () => {
  expect(toRoman(4)).toBe("IV");
  expect(toRoman(9)).toBe("IX");
  expect(toRoman(14)).toBe("XIV");
  expect(toRoman(39)).toBe("XXXIX");
});

test("40 is XL, and 90 is XC", () => {
  expect(toRoman(40)).toBe("XL");
  expect(toRoman(90)).toBe("XC");
  expect(toRoman(49)).toBe("XLIX");
  expect(toRoman(99)).toBe("XCIX");
});

test("400 is CD, and 900 is CM", () => {
  expect(toRoman(400)).toBe("CD");
  expect(toRoman(900)).toBe("CM");
  expect(toRoman(444)).toBe("CDXLIV");
  expect(toRoman(1994)).toBe("MCMXCIV");
});

test("A number below 1 or above 3999 is refused", () => {
  expect(toRoman(1)).toBe("I");
  expect(toRoman(3999)).toBe("MMMCMXCIX");
  expect(() => toRoman(0)).toThrow(Error);
  expect(() => toRoman(-1)).toThrow(Error);
  expect(() => toRoman(4000)).toThrow(Error);
});

test("Anything but a whole number is refused", () => {
  expect(() => toRoman(2.5)).toThrow(Error);
  expect(() => toRoman(Number.NaN)).toThrow(Error);
});
