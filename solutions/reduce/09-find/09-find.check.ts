import { cases, check, must, same, say, some } from "kata/checks";
import { find } from "./find.ts";
import { anything, expectFreshLook, expectUnchanged } from "./lists.check.ts";

const numbers = some.list(some.of(1, 2, 9, 10, 4, 7, -2));
const isEven = (n) => n % 2 === 0;

check(
  1,
  [numbers, some.of(4, 10)],
  (list, last) => {
    const items = [...list, last];
    const expected = items.find(isEven);
    say`find(${items}, (n) => n % 2 === 0);`;
    same(find(items, isEven), expected);
  },
  { runs: 20 },
);

cases(1, [[{ name: "Ada" }], [[1, 2]]], (item) => {
  say`const item = ${item};`;
  say`find([item], () => true);`;
  must(
    find([item], () => true) === item,
    "It does not return the item itself.",
  );
});

check(
  "items: readonly A[]",
  [numbers],
  (list) =>
    expectUnchanged(list, "find(list, (n) => n % 2 === 0);", () =>
      find(list, isEven),
    ),
  { runs: 10 },
);

check(
  2,
  [some.list(anything, 3)],
  (items) => {
    say`find(${items}, () => false);`;
    same(
      find(items, () => false),
      undefined,
    );
  },
  { runs: 15 },
);

const falsy = [[0], [""], [false], [null], [Number.NaN], [undefined]];

cases(3, falsy, (item) => {
  say`find([1, ${item}, 2], (item) => item !== 1);`;
  same(
    find([1, item, 2], (other) => other !== 1),
    item,
  );
});

cases(3, falsy, (item) => {
  say`find([${item}, 2], (item) => item === 2);`;
  same(
    find([item, 2], (other) => other === 2),
    2,
  );
});

check(
  4,
  [some.list(anything, 5), anything],
  (items, wanted) => {
    const at = items.findIndex((item) => Object.is(item, wanted));
    const expected = items.slice(0, at < 0 ? items.length : at + 1);
    const asked = [];
    say`const asked: unknown[] = [];`;
    say`find(${items}, (item) => {`;
    say`  asked.push(item);`;
    say`  return Object.is(item, ${wanted});`;
    say`});`;
    find(items, (item) => {
      asked.push(item);
      return Object.is(item, wanted);
    });
    say`asked;`;
    same(asked, expected);
  },
  { examples: falsy.map(([item]) => [[1, 1, item, 2], item]) },
);

cases("Pass it the item and nothing more", [[[1, 9]]], (items) => {
  const isOver = (n, limit = 5) => n > limit;
  say`const isOver = (n: number, limit = 5) => n > limit;`;
  say`find(${items}, isOver);`;
  same(
    find(items, isOver),
    9,
    "`matches` should be given the item, and nothing more.",
  );
});

cases(4, [[50_000]], (length) => {
  say`// The list may be long.`;
  say`find([...new Array(${length}).fill(1), 2], (n) => n === 2);`;
  same(
    find([...new Array(length).fill(1), 2], (n) => n === 2),
    2,
  );
});

cases(1, [[]], () => {
  const isBig = (n) => n > 100;
  say`const isBig = (n: number) => n > 100;`;
  expectFreshLook("find(list, isBig);", (list) => find(list, isBig), 4000);
});

cases(1, [[[1, 2, 3]]], (items) => {
  const isListed = (n) => find([7, 8, 9, 3], (m) => m === n) === n;
  say`const isListed = (n: number) => find([7, 8, 9, 3], (m) => m === n) === n;`;
  say`find(${items}, isListed);`;
  same(find(items, isListed), 3);
});
