import { expect, test } from "vitest";
import { greet, type Language } from "./hello.ts";

test.each([
  { name: "Ada", language: "it", expected: "Ciao, Ada!" },
  { name: "Ben", language: "it", expected: "Ciao, Ben!" },
  { name: "", language: "it", expected: "Ciao, mondo!" },
  { name: "Ada", language: "de", expected: "Hallo, Ada!" },
  { name: "Cleo", language: "de", expected: "Hallo, Cleo!" },
  { name: "", language: "de", expected: "Hallo, Welt!" },
] as const)("$language says $expected", ({ name, language, expected }) => {
  expect(greet(name, language)).toBe(expected);
});

test("English stays as it is", () => {
  const english: Language = "en";

  expect(greet("Ada", english)).toBe("Hello, Ada!");
  expect(greet("", english)).toBe("Hello, world!");
});

// This line is for the compiler: it must refuse the call. Nothing runs it.
// @ts-expect-error: language must be a Language, and "klingon" is not one
const _refused = () => greet("Ada", "klingon");
