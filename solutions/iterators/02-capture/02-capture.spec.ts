import { expect, test } from "vitest";
import { callAll } from "./call-all.ts";
import { footers } from "./footers.ts";

test("every footer names its own page", () => {
  expect(callAll(footers(3))).toEqual([
    "Page 1 of 3",
    "Page 2 of 3",
    "Page 3 of 3",
  ]);
});

test("footers can be printed in any order, and more than once", () => {
  const [first, second] = footers(2);

  expect(callAll([second, first, second])).toEqual([
    "Page 2 of 2",
    "Page 1 of 2",
    "Page 2 of 2",
  ]);
});
