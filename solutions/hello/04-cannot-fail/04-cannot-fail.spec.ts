import { expect, test } from "vitest";
import { greetAll } from "./greet-all.ts";

test("two names are joined by 'and'", () => {
  expect(greetAll(["Ada", "Ben"])).toBe("Hello, Ada and Ben!");
});

test("a longer list has commas, and then 'and'", () => {
  expect(greetAll(["Ada", "Ben", "Cleo"])).toBe("Hello, Ada, Ben and Cleo!");
});

test("an empty list greets the world", () => {
  expect(greetAll([])).toBe("Hello, world!");
});

test("one name stands alone", () => {
  expect(greetAll(["Ada"])).toBe("Hello, Ada!");
});
