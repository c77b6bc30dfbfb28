import { expect, expectTypeOf, test } from "vitest";
import { find } from "./find.ts";

const isEven = (number: number) => number % 2 === 0;

test("the first match is returned", () => {
  expect(find([1, 4, 7, 10], isEven)).toBe(4);
});

test("the items can be of any type", () => {
  const words: readonly string[] = ["fig", "pear"];

  const found = find(words, (word) => word.length > 3);

  expect(found).toBe("pear");
  expectTypeOf(found).toEqualTypeOf<string | undefined>();
});

test("no match gives undefined", () => {
  expect(find([1, 7], isEven)).toBeUndefined();
  expect(find([], isEven)).toBeUndefined();
});

test("zero is a match like any other", () => {
  expect(find([1, 0, 4], isEven)).toBe(0);
});

test("the search stops at the first match", () => {
  const asked: number[] = [];

  find([1, 4, 7, 10], (number) => {
    asked.push(number);
    return isEven(number);
  });

  expect(asked).toEqual([1, 4]);
});
