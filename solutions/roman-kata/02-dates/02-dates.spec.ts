import { expect, test } from "vitest";
import { toRoman } from "./roman.ts";

test("50 is L", () => {
  expect(toRoman(50)).toBe("L");
  expect(toRoman(51)).toBe("LI");
  expect(toRoman(88)).toBe("LXXXVIII");
});

test("100 is C", () => {
  expect(toRoman(100)).toBe("C");
  expect(toRoman(362)).toBe("CCCLXII");
});

test("500 is D", () => {
  expect(toRoman(500)).toBe("D");
  expect(toRoman(705)).toBe("DCCV");
});

test("1000 is M", () => {
  expect(toRoman(1000)).toBe("M");
  expect(toRoman(2010)).toBe("MMX");
  expect(toRoman(1876)).toBe("MDCCCLXXVI");
  expect(toRoman(3888)).toBe("MMMDCCCLXXXVIII");
});
