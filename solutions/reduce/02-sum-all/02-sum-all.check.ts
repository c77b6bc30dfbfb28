import { cases, check, same, say, some } from "kata/checks";
import {
  expectFreshLook,
  expectUnchanged,
  sayCall,
  total,
} from "./lists.check.ts";
import { sumAll } from "./sum.ts";

const ONE_EACH = "There is one sum for each list, in the same order";

check(
  ONE_EACH,
  [some.list(some.list(some.number, 4), 5)],
  (lists) => {
    const expected = lists.map(total);
    sayCall("sumAll", lists);
    same(sumAll(...lists), expected);
  },
  {
    examples: [
      [[[]]],
      [[[1, -1], [2], [2], []]],
      [Array.from({ length: 12 }, (_, at) => [at])],
    ],
  },
);

cases(ONE_EACH, [[[1, 20]]], (list) => {
  say`const list = ${list};`;
  say`const sums = sumAll(list, list);`;
  const sums = sumAll(list, list);
  same(sums, [21, 21]);
  say`sumAll([300]);`;
  sumAll([300]);
  say`sums;`;
  same(sums, [21, 21]);
});

check(
  "read-only arrays of numbers",
  [some.list(some.number)],
  (list) =>
    expectUnchanged(list, "sumAll(list, [1], list);", () =>
      sumAll(list, [1], list),
    ),
  { runs: 10 },
);

cases(ONE_EACH, [["sumAll(list);", sumAll, [4021]]], expectFreshLook);
