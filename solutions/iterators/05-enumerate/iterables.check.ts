import { code, named, same, say, show, some } from "kata/checks";
import { watched } from "./sources.ts";

/** Each makes a source of the items, and says which of them it will give. */
export const kindOfSource = some.of(
  (items) => [[...items], items],
  (items) => [new Set(items), [...new Set(items)]],
  (items) => [
    named(`watched(${show(items)}).source`, watched(items).source),
    items,
  ],
  (items) => [named(`${show(items)}.values()`, items.values()), items],
  (items) => [bareIterable(items), items],
);

/** The least that `for…of` needs: its iterator has `next` and nothing else. */
function bareIterable(items) {
  const text = `{
  [Symbol.iterator]() {
    const items = ${show(items)}.values();
    return { next: () => items.next() };
  },
}`;
  return named(text, {
    [Symbol.iterator]() {
      const iterator = items.values();
      return { next: () => iterator.next() };
    },
  });
}

/** After each `next()`, just as many items have been read as `counts` says. */
export function readsInSteps(items, call, make, counts) {
  say`const { source, read } = watched(${items});`;
  const { source, read } = watched(items);
  say`const results = ${code(call)};`;
  const results = make(source);
  same(read, [], "This is what is in `read`.");
  for (const count of counts) {
    say`results.next();`;
    results.next();
    same(read, items.slice(0, count), "This is what is in `read`.");
  }
}

/** An array is no exception: a copy made early would miss this change. */
export function readsAnArrayLate(call, make, expected) {
  const source = [1, 2];
  say`const source = [1, 2];`;
  say`const results = ${code(call)};`;
  const results = make(source);
  say`results.next();`;
  results.next();
  say`source[1] = 5;`;
  source[1] = 5;
  say`results.next().value;`;
  same(results.next().value, expected);
}

export function leavesAnArrayAlone(call, make) {
  const source = [3, 1, 2];
  say`const source = [3, 1, 2];`;
  say`[...${code(call)}];`;
  Array.from(make(source));
  say`source;`;
  same(source, [3, 1, 2], "It changes the array that it was given.");
  say`Object.freeze(source); // now even a change that is undone will throw`;
  say`[...${code(call)}];`;
  Array.from(make(Object.freeze(source)));
}
