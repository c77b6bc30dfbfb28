import { expect, test } from "vitest";
import { greet } from "./hello.ts";

test("a person is greeted by name", () => {
  expect(greet("Ada")).toBe("Hello, Ada!");
  expect(greet("Ben")).toBe("Hello, Ben!");
});

test("a name is used just as it is given", () => {
  expect(greet(" de Vries ")).toBe("Hello,  de Vries !");
});

test("an empty name greets the world", () => {
  expect(greet("")).toBe("Hello, world!");
});
