import { expect, test } from "vitest";
import { callAll } from "./call-all.ts";
import { footers } from "./footers.ts";

test("there is a footer for every page", () => {
  expect(footers(3)).toHaveLength(3);
});
