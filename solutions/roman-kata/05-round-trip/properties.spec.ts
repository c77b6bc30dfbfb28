import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fromRoman, toRoman } from "./roman.ts";

test("any number survives being written and read back", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3999 }), (number) => {
      expect(fromRoman(toRoman(number))).toBe(number);
    }),
    { seed: 1 },
  );
});
