import { fc, named, same, show, some } from "kata/checks";

/** Items that careless code drops, flattens, calls or takes for the end. */
export const anyItem = fc.oneof(
  { weight: 2, arbitrary: some.item },
  some.of(
    [],
    [1, 2],
    { done: true },
    { status: "rejected", ok: false, error: 1 },
    new Error("not thrown"),
    named("() => 1", () => 1),
  ),
);

/** A value as the body of an arrow function, where braces need brackets. */
export const asBody = (value) => show(value).replace(/^\{.*/s, "($&)");

export const range = (length) => Array.from({ length }, (_, at) => at);

/** Where the lists are too long to read, it shows the first difference. */
export function sameList(received, expected) {
  if (expected.length <= 12) return same(received, expected);
  for (let at = 0; at < Math.min(received.length, expected.length); at++) {
    same(received[at], expected[at], `The item at index ${at} is wrong.`);
  }
  same(received.length, expected.length, "The length is wrong.");
}
