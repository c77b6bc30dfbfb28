import { cases, check, same, say, some } from "kata/checks";
import {
  expectFreshLook,
  expectUnchanged,
  sayCall,
  total,
} from "./lists.check.ts";
import { sumAllTails } from "./sum.ts";

const filled = some.list(some.number, 5, 1);

function addsUpTails(lists) {
  const expected = lists.map((list) => total(list.slice(1)));
  sayCall("sumAllTails", lists);
  same(sumAllTails(...lists), expected);
}

check(1, [filled], (list) => addsUpTails([list]), {
  examples: [[[0, 1, 20]], [[1, 1, 1]], [[0.1, 0.2]]],
});

check(2, [some.list(filled, 4)], addsUpTails, {
  runs: 25,
  examples: [
    [
      [
        [1, 2],
        [1, 2],
      ],
    ],
  ],
});

check(3, [some.list(some.list(some.number, 2), 4)], addsUpTails, {
  runs: 25,
  examples: [[[[]]], [[[1, 2], [], [], [3, 4]]]],
});

check(
  4,
  [some.list(some.number)],
  (list) =>
    expectUnchanged(list, "sumAllTails(list, [1], list);", () =>
      sumAllTails(list, [1], list),
    ),
  { runs: 15, examples: [[[]], [[7]]] },
);

cases(2, [[[1, 20, 300]]], (list) => {
  say`const list = ${list};`;
  say`const sums = sumAllTails(list, list);`;
  const sums = sumAllTails(list, list);
  same(sums, [320, 320]);
  say`sumAllTails([4, 5]);`;
  sumAllTails([4, 5]);
  say`sums;`;
  same(sums, [320, 320]);
});

cases(1, [["sumAllTails(list);", sumAllTails, [4020]]], expectFreshLook);
