import { same, say, show, some } from "kata/checks";

/** Whatever a list might hold: mostly falsy, and sometimes a list itself. */
export const anything = some.of(
  1,
  0,
  "a",
  "",
  undefined,
  null,
  false,
  2,
  Number.NaN,
  Object.freeze([3]),
);

export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Gives `use` the list, and then looks at the list again. */
export function expectUnchanged(list, call, use) {
  const before = structuredClone(list);
  say`const list = ${before};`;
  say(call);
  use(list);
  same(list, before, "It changes `list`.");
}

export function sayCall(name, args) {
  say(`${name}(${args.map((arg) => show(arg)).join(", ")});`);
}
