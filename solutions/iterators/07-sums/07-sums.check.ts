import { cases, check, fc, say, some } from "kata/checks";
import {
  kindOfSource,
  leavesAnArrayAlone,
  readsAnArrayLate,
  readsInSteps,
} from "./iterables.check.ts";
import { range } from "./lists.check.ts";
import { checkSideBySide, yields } from "./reading.check.ts";
import { sumsAfter } from "./sums.ts";

const skipping = (skip) => (source) => sumsAfter(source, skip);
const rubbish = some.of(1, 0, -1, 2, 0.1, 1e20, Infinity, Number.NaN);

function addsUp([source, numbers], skip) {
  let total = 0;
  const totals = numbers.slice(skip).map((number) => (total += number));
  say`[...sumsAfter(${source}, ${skip})];`;
  yields(sumsAfter(source, skip), totals);
}

checkSideBySide(
  2,
  ["sumsAfter([9, 2, 4, 1], 1)", () => sumsAfter([9, 2, 4, 1], 1), [2, 6, 7]],
  ["sumsAfter([10, 20], 0)", () => sumsAfter([10, 20], 0), [10, 30]],
);

check(1, [some.list(some.number, 6, 1), kindOfSource], (numbers, sourceOf) => {
  addsUp(sourceOf(numbers), 0);
});

check(
  2,
  [some.list(rubbish, 4, 1), some.list(some.number, 3, 1), kindOfSource],
  (skipped, rest, sourceOf) => {
    addsUp(sourceOf([...skipped, ...rest]), skipped.length);
  },
);

cases(2, [[1], [1001]], (skip) => {
  say`[...sumsAfter(Array(1003).fill(1), ${skip})];`;
  yields(sumsAfter(Array(1003).fill(1), skip), range(1004 - skip).slice(1));
});

cases(2, [["sumsAfter(source, 1)", skipping(1)]], leavesAnArrayAlone);

check(
  3,
  [some.list(some.number, 3), kindOfSource, some.of(0, 1, 2, 100)],
  (numbers, sourceOf, extra) => {
    addsUp(sourceOf(numbers), numbers.length + extra);
  },
  { runs: 20 },
);

cases(5, [[0], [1], [2], [5]], (skip) => {
  readsInSteps([9, 2, 4], `sumsAfter(source, ${skip})`, skipping(skip), []);
});

check(
  4,
  [some.list(some.number), fc.nat(3)],
  (numbers, skip) => {
    const counts = numbers.slice(skip).map((_, at) => skip + at + 1);
    readsInSteps(numbers, `sumsAfter(source, ${skip})`, skipping(skip), counts);
  },
  { runs: 25 },
);

cases(4, [["sumsAfter(source, 0)", skipping(0), 6]], readsAnArrayLate);
