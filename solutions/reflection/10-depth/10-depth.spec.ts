import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

function bury(value: unknown): unknown {
  let buried = value;
  for (let level = 0; level < 100_000; level++) buried = { inner: buried };
  return buried;
}

test("a string 100,000 levels down is visited", () => {
  expect(stringsIn(bury("gold"))).toEqual(["gold"]);
});

test("strings keep their order, at the bottom and at the top", () => {
  const mine = ["before", bury(["tin", "gold"]), "after"];

  expect(stringsIn(mine)).toEqual(["before", "tin", "gold", "after"]);
});

test("a small cycle at the bottom is walked once", () => {
  // It gives up after three laps, so that a wrong walk fails and does not hang.
  let laps = 0;
  const echo = (): unknown => (++laps > 3 ? [] : ["hello", echo]);

  expect(stringsIn(bury(echo))).toEqual(["hello"]);
});

test("an object that is at the bottom twice is walked both times", () => {
  const coin = { metal: "gold" };

  expect(stringsIn(bury([coin, coin]))).toEqual(["gold", "gold"]);
});

test("a cycle from the bottom back to the very top is walked once", () => {
  const top: Record<string, unknown> = { name: "surface" };
  top.shaft = bury(top);

  expect(stringsIn(top)).toEqual(["surface"]);
});
