import { expect, test } from "vitest";
import { enumerate } from "./enumerate.ts";
import { watched } from "./sources.ts";

test("each item is paired with its position", () => {
  expect([...enumerate(["tea", "jam", "tea"])]).toEqual([
    [0, "tea"],
    [1, "jam"],
    [2, "tea"],
  ]);
});

test("undefined and 0 are items like any other", () => {
  expect([...enumerate([undefined, 0])]).toEqual([
    [0, undefined],
    [1, 0],
  ]);
});

test("an item is read only when its pair is asked for", () => {
  const { source, read } = watched(["a", "b", "c"]);

  const pairs = enumerate(source);
  expect(read).toEqual([]);

  expect(pairs.next().value).toEqual([0, "a"]);
  expect(read).toEqual(["a"]);
});
