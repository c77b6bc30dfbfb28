import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

function bury(value: unknown, levels: number): unknown {
  let buried = value;
  for (let level = 0; level < levels; level++) buried = { inner: buried };
  return buried;
}

test("a string 100,000 levels down is visited in its turn", () => {
  const mine = ["before", bury("gold", 100_000), "after"];

  expect(stringsIn(mine)).toEqual(["before", "gold", "after"]);
});
