import { cases, check, must, same, say, show, some } from "kata/checks";
import { counter } from "./counter.ts";
import { range } from "./lists.check.ts";
import {
  checkSideBySide,
  spread,
  spreadSpoiling,
  yields,
} from "./reading.check.ts";

const size = some.of(1, 2, 3);

function readingsOf(sizes) {
  let readings = [[]];
  for (const size of sizes) {
    readings = readings.flatMap((left) =>
      range(size).map((digit) => [...left, digit]),
    );
  }
  return readings;
}

function counts(sizes) {
  say`[...counter(${sizes})];`;
  yields(counter([...sizes]), readingsOf(sizes));
}

const counting = (sizes) => [
  `counter(${show(sizes)})`,
  () => counter([...sizes]),
  readingsOf(sizes),
];

checkSideBySide(3, counting([2, 2]), counting([1, 3]));

cases(2, [[[1]], [[2]], [[11]], [[300]]], counts);

cases(
  "it never hands out the same array twice",
  [[[]], [[1]], [[2]], [[2, 2]], [[2, 1, 2]]],
  (sizes) => {
    const { length } = readingsOf(sizes);
    const read = () => spread(counter([...sizes]), length);
    say`[...counter(${sizes}), ...counter(${sizes})];`;
    const all = [...read(), ...read()];
    must(
      new Set(all).size === all.length,
      "It hands out the very same array twice.",
    );
  },
);

cases(
  3,
  [[[1, 1]], [[1, 2]], [[2, 1]], [[3, 2]], [[2, 11]], [[11, 2]]],
  counts,
);

cases("sizes: readonly number[]", [[]], () => {
  const sizes = [2, 3, 1];
  say`const sizes = ${sizes};`;
  say`[...counter(sizes)];`;
  spread(counter(sizes), 6);
  say`sizes;`;
  same(sizes, [2, 3, 1], "It changes the array that it was given.");
  say`[...counter(Object.freeze(sizes))]; // any change now throws`;
  spread(counter(Object.freeze(sizes)), 6);
});

check(4, [some.list(size, 5, 3)], counts, { runs: 15 });

cases(4, [[12], [100]], (length) => {
  const sizes = [2, ...Array(length).fill(1), 2];
  say`[...counter([2, ...Array(${length}).fill(1), 2])].map((digits) => digits.length);`;
  const readings = spread(counter([...sizes]), 4);
  same(
    readings.map((digits) => digits.length),
    Array(4).fill(length + 2),
  );
  same(
    readings,
    readingsOf(sizes),
    "The lengths are right, but not the digits.",
  );
});

check(
  5,
  [some.list(size, 2), some.list(some.of(1, 2, 0), 2)],
  (before, after) => {
    counts([...before, 0, ...after]);
  },
  { runs: 20, examples: [[[], []]] },
);

cases(
  "a new array for each reading",
  [[[3]], [[2, 2]], [[2, 1, 2]]],
  (sizes) => {
    const [call, make, readings] = counting(sizes);
    same(spreadSpoiling(call, make(), 9, readings.length), readings);
    counts(sizes);
  },
);
