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
  say`Object.freeze(list); // now even a change that is undone will throw`;
  say(call);
  use(Object.freeze(list));
}

/** Gives `use` one list twice, with a different last number the second time. */
export function expectFreshLook(call, use, expected) {
  const list = [1, 20, 300];
  say`const list = ${list};`;
  say(call);
  use(list);
  say`list[2] = 4000;`;
  list[2] = 4000;
  say(call);
  same(use(list), expected);
}

export function sayCall(name, args) {
  say(`${name}(${args.map((arg) => show(arg)).join(", ")});`);
}
