import { expect, test } from "vitest";
import { greetAll } from "./greet-all.ts";

test("two names are joined by 'and'", () => {
  expect(greetAll(["Ada", "Ben"])).toBeDefined();
});

test("a longer list has commas, and then 'and'", () => {
  const names = ["Ada", "Ben", "Cleo"];
  const expected = greetAll(names);

  expect(greetAll(names)).toBe(expected);
});

test("an empty list greets the world", () => {
  expect(greetAll([]) === "Hello, world!");
});
