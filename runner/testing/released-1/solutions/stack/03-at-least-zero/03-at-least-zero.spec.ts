import { expect, test } from "vitest";
import { atLeastZero } from "./at-least-zero.ts";

test("a negative number becomes zero", () => {
  expect(atLeastZero(-2)).toBe(0);
});

test("any other number is kept", () => {
  expect(atLeastZero(5)).toBe(5);
});
