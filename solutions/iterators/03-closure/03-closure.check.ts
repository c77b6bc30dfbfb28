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

cases(2, [[12], [FIBONACCI.length]], (length) => {
  say`const next = makeFibonacci();`;
  const next = makeFibonacci();
  say`Array.from({ length: ${length} }, () => next());`;
  sameList(
    Array.from({ length }, () => next()),
    FIBONACCI.slice(0, length),
  );
});
