import { expect, expectTypeOf, test } from "vitest";
import { reduce } from "./reduce.ts";

const multiply = (a: number, b: number) => a * b;
const longer = (a: string, b: string) => (b.length > a.length ? b : a);

test("numbers reduce to their product", () => {
  expect(reduce([2, 3, 7], multiply, 1)).toBe(42);
});

test("strings reduce to the longest", () => {
  expect(reduce(["fig", "damson", "pear"], longer, "")).toBe("damson");
});

test("the result has the type of the items", () => {
  expectTypeOf(reduce([2, 3], multiply, 1)).toEqualTypeOf<number>();
  expectTypeOf(reduce(["fig"], longer, "")).toEqualTypeOf<string>();
});

test("the function must suit the items", () => {
  // @ts-expect-error: multiply takes numbers, and these are strings
  reduce(["fig", "pear"], multiply, 1);
});
