import { expect, test } from "vitest";
import { double } from "./double.ts";

test("doubling 3 gives 6", () => {
  expect(double(3)).toBe(6);
});

test("doubling 5 gives 10", () => {
  expect(double(5)).toBe(10);
});
