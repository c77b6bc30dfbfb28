import { cases, check, same, say, some } from "kata/checks";
import { expectFreshLook, expectUnchanged, total } from "./lists.check.ts";
import { sum } from "./sum.ts";

const ADDS_UP = "It adds up the numbers in a list, however many there are";

check(
  ADDS_UP,
  [some.list(some.number)],
  (numbers) => {
    const expected = total(numbers);
    say`sum(${numbers});`;
    same(sum(numbers), expected);
  },
  { examples: [[[1e-12]], [[2 ** 40, 1]]] },
);

cases(ADDS_UP, [[[1, 20], 300]], (list, extra) => {
  const expected = total(list) + extra;
  say`const list = ${list};`;
  say`sum(list);`;
  sum(list);
  say`list.push(${extra});`;
  list.push(extra);
  say`sum(list);`;
  same(sum(list), expected);
});

cases(ADDS_UP, [["sum(list);", sum, 4021]], expectFreshLook);

cases(ADDS_UP, [[101], [50_000]], (length) => {
  say`sum(new Array(${length}).fill(1));`;
  same(sum(new Array(length).fill(1)), length);
});

check(
  "`readonly` … is a promise to the caller that you will only look",
  [some.list(some.number)],
  (list) => expectUnchanged(list, "sum(list);", sum),
  { runs: 10 },
);
