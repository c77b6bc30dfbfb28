import { cases, check, same, say, some } from "kata/checks";
import { fibonacciUpTo, makeFibonacci } from "./fibonacci.ts";
import { FIBONACCI, fibonacciNumber } from "./numbers.check.ts";
import { checkSideBySide, spread, yields } from "./reading.check.ts";

function stopsAt(limit) {
  say`[...fibonacciUpTo(${limit})];`;
  yields(
    fibonacciUpTo(limit),
    FIBONACCI.filter((number) => number <= limit),
  );
}

checkSideBySide(
  1,
  ["fibonacciUpTo(9)", () => fibonacciUpTo(9), [0, 1, 1, 2, 3, 5, 8]],
  ["fibonacciUpTo(4)", () => fibonacciUpTo(4), [0, 1, 1, 2, 3]],
);

cases(1, [[]], () => {
  say`const next = makeFibonacci();`;
  const next = makeFibonacci();
  say`[...fibonacciUpTo(4)];`;
  yields(fibonacciUpTo(4), [0, 1, 1, 2, 3]);
  say`next();`;
  same(next(), 0);
});

check(
  1,
  [some.of(4, 7, 0.5, 1.5, 2.5, 4.9, 20, 100, 2 ** 32, 2 ** 53)],
  stopsAt,
  { runs: 15 },
);

cases(1, [[]], () => {
  say`[...fibonacciUpTo(1e30)].length;`;
  same(spread(fibonacciUpTo(1e30), 146).length, 146);
});

check(2, [fibonacciNumber], stopsAt, { runs: 15, examples: [[1], [2], [3]] });

cases(4, [[-1], [-2], [-100], [-0.5]], stopsAt);
