import { expect, test } from "vitest";
import { atLeastZero } from "./at-least-zero.ts";

test("it gives a number", () => {
  expect(atLeastZero(5)).toBeTypeOf("number");
});
