import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { take } from "./take.ts";

test("the first few items can be taken from an endless source", () => {
  expect([...take(endless(), 3)]).toEqual([0, 1, 2]);
});

test("a short source gives all that it has", () => {
  expect([...take(["a", "b"], 5)]).toStrictEqual(["a", "b"]);
});

test.each([
  [2, ["a", "b"]],
  [0, []],
])("taking %i reads no more than that", (count, wanted) => {
  const { source, read } = watched(["a", "b", "c"]);

  expect([...take(source, count)]).toEqual(wanted);
  expect(read).toEqual(wanted);
});

test("an item is read only when it is asked for", () => {
  const { source, read } = watched(["a", "b", "c"]);

  const items = take(source, 2);
  expect(read).toEqual([]);

  expect(items.next().value).toBe("a");
  expect(read).toEqual(["a"]);
});
