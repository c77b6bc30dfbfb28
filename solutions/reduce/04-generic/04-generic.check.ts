import { cases, check, named, same, say, some } from "kata/checks";
import { anything, expectFreshLook, expectUnchanged } from "./lists.check.ts";
import { reduce } from "./reduce.ts";

const NEXT_RESULT =
  "For each item, … `combine(result, item)` gives the next result";

const pair = named(
  "(result: unknown, item: unknown) => [result, item]",
  (result, item) => [result, item],
);
const latest = named(
  "(result: unknown, item: unknown) => item",
  (_result, item) => item,
);

function combinesWith(combine) {
  return (items, initial) => {
    const expected = items.reduce(combine, initial);
    say`const combine = ${combine};`;
    say`reduce<unknown>(${items}, combine, ${initial});`;
    same(reduce(items, combine, initial), expected);
  };
}

check(
  "The result starts as `initial`",
  [some.list(some.of(1), 1), anything],
  combinesWith(pair),
  { runs: 30 },
);

check(
  NEXT_RESULT,
  [some.list(anything, 4), some.of("start")],
  combinesWith(pair),
);

check(
  NEXT_RESULT,
  [some.list(anything, 4), some.of("start")],
  combinesWith(latest),
);

cases(NEXT_RESULT, [[[3, 9, 4]]], (numbers) => {
  say`reduce<number>(${numbers}, Math.max, 0);`;
  same(
    reduce(numbers, Math.max, 0),
    9,
    "`combine` should be given the result and the item, and nothing more.",
  );
});

cases(NEXT_RESULT, [[[1]], [[3, 1, 3, 2]]], (numbers) => {
  const seen = [];
  say`const seen: number[] = [];`;
  say`reduce<number>(${numbers}, (result, item) => seen.push(item), 0);`;
  reduce([...numbers], (_result, item) => seen.push(item), 0);
  say`seen;`;
  same(seen, numbers);
});

cases(NEXT_RESULT, [[[1, 20]]], (numbers) => {
  const add = (a, b) => a + b;
  say`const add = (a: number, b: number) => a + b;`;
  say`reduce(${numbers}, (a, b) => a + reduce([b, b], add, 0), 0);`;
  same(
    reduce(numbers, (a, b) => a + reduce([b, b], add, 0), 0),
    42,
  );
});

check(
  "The list itself is not changed",
  [some.list(some.number)],
  (list) =>
    expectUnchanged(list, "reduce(list, (a, b) => a + b, 0);", () =>
      reduce(list, (a, b) => a + b, 0),
    ),
  { runs: 10 },
);

cases(NEXT_RESULT, [[]], () => {
  const add = (a, b) => a + b;
  say`const add = (a: number, b: number) => a + b;`;
  expectFreshLook(
    "reduce(list, add, 0);",
    (list) => reduce(list, add, 0),
    4021,
  );
});

cases(NEXT_RESULT, [[12], [1001]], (length) => {
  const countUp = (next, item) => (item === next ? next + 1 : -1);
  say`const countUp = (next: number, n: number) => (n === next ? next + 1 : -1);`;
  say`reduce([...Array(${length}).keys()], countUp, 0);`;
  same(reduce([...Array(length).keys()], countUp, 0), length);
});
