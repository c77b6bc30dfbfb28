import { cases, check, same, say, some } from "kata/checks";
import { makeFibonacci } from "./fibonacci.ts";
import { sameList } from "./lists.check.ts";
import { FIBONACCI } from "./numbers.check.ts";

// A sequence is made when it first gets a turn, and called on each later one.
check(3, [some.list(some.of("a", "b", "c"), 11, 2)], (turns) => {
  const sequences = {};
  for (const name of turns) {
    const sequence = sequences[name];
    if (sequence) {
      say(`${name}();`);
      same(sequence.next(), FIBONACCI[sequence.calls++]);
    } else {
      say(`const ${name} = makeFibonacci();`);
      sequences[name] = { next: makeFibonacci(), calls: 0 };
    }
  }
});

cases(3, [[3], [6], [12]], (length) => {
  const read = (next) => Array.from({ length }, () => next());
  say`const read = (next: () => number) => Array.from({ length: ${length} }, next);`;
  say`const a = makeFibonacci();`;
  const a = makeFibonacci();
  say`read(a);`;
  read(a);
  say`const b = makeFibonacci();`;
  const b = makeFibonacci();
  say`read(a);`;
  same(read(a), FIBONACCI.slice(length, 2 * length));
  say`read(b);`;
  same(read(b), FIBONACCI.slice(0, length));
});

cases(2, [[12], [FIBONACCI.length]], (length) => {
  say`const next = makeFibonacci();`;
  const next = makeFibonacci();
  say`Array.from({ length: ${length} }, () => next());`;
  sameList(
    Array.from({ length }, () => next()),
    FIBONACCI.slice(0, length),
  );
});
