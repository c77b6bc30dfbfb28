import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { take } from "./take.ts";

test("it yields the first few items", () => {
  expect([...take(["a", "b", "c"], 2)]).toEqual(["a", "b"]);
  expect([...take(["x", "y", "z"], 1)]).toEqual(["x"]);
});

test("a short source gives all that it has", () => {
  expect([...take(["a", "b"], 5)]).toStrictEqual(["a", "b"]);
});

test("the source may be endless", () => {
  expect([...take(endless(), 3)]).toEqual([0, 1, 2]);
});

test("an item is read only when it is asked for", () => {
  const { source, read } = watched(["a", "b", "c"]);

  const items = take(source, 2);
  expect(read).toEqual([]);

  expect(items.next().value).toBe("a");
  expect(read).toEqual(["a"]);
});

test("nothing is read after the last item", () => {
  const { source, read } = watched(["a", "b", "c"]);

  expect([...take(source, 2)]).toEqual(["a", "b"]);
  expect(read).toEqual(["a", "b"]);
});

test("a count of 0 yields nothing, and reads nothing", () => {
  const { source, read } = watched(["a", "b", "c"]);

  expect([...take(source, 0)]).toEqual([]);
  expect(read).toEqual([]);
});
