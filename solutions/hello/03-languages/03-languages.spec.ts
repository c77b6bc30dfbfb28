import { expect, test } from "vitest";
import { greet } from "./hello.ts";

test.each([
  { name: "Ada", language: "en", expected: "Hello, Ada!" },
  { name: "Ben", language: "it", expected: "Ciao, Ben!" },
  { name: "Cleo", language: "de", expected: "Hallo, Cleo!" },
  { name: "", language: "en", expected: "Hello, world!" },
  { name: "", language: "it", expected: "Ciao, mondo!" },
  { name: "", language: "de", expected: "Hallo, Welt!" },
] as const)("$language says $expected", ({ name, language, expected }) => {
  expect(greet(name, language)).toBe(expected);
});

// This line is for the compiler: it must refuse the call. Nothing runs it.
// @ts-expect-error: language must be a Language, and "klingon" is not one
const _refused = () => greet("Ada", "klingon");
