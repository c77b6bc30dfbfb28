import { cases, must, same, say, show } from "kata/checks";
import { combinations } from "./combinations.ts";
import { spread, spreadSpoiling } from "./reading.check.ts";

const OWN_ARRAY =
  "Each combination is a list of `length` booleans, in an array of its own";

function mustBeEveryCombination(all, length) {
  same(all.length, 2 ** length, "The number of combinations is wrong.");
  const seen = new Set();
  for (const switches of all) {
    must(
      Array.isArray(switches) &&
        switches.length === length &&
        [...switches].every((on) => typeof on === "boolean"),
      () => `${show(switches)} is not a list of ${length} booleans.`,
    );
    const text = String(switches);
    must(!seen.has(text), () => `${show(switches)} appears twice.`);
    seen.add(text);
  }
}

cases(4, [[3], [4], [6], [9], [11]], (length) => {
  say`[...combinations(${length})];`;
  mustBeEveryCombination(spread(combinations(length), 2 ** length), length);
});

cases(4, [[1], [3], [6]], (pause) => {
  say`const paused = combinations(3);`;
  const paused = combinations(3);
  say`const first = Array.from({ length: ${pause} }, () => paused.next().value);`;
  const first = Array.from({ length: pause }, () => paused.next().value);
  say`[...combinations(2)];`;
  mustBeEveryCombination(spread(combinations(2), 4), 2);
  say`[...first, ...paused];`;
  mustBeEveryCombination([...first, ...spread(paused, 8 - pause)], 3);
});

cases(OWN_ARRAY, [[0], [1], [2], [3]], (length) => {
  say`const first = [...combinations(${length})];`;
  const first = spread(combinations(length), 2 ** length);
  mustBeEveryCombination(first, length);
  say`const second = [...combinations(${length})];`;
  const second = spread(combinations(length), 2 ** length);
  mustBeEveryCombination(second, length);
  must(
    !second.some((switches) => first.includes(switches)),
    "The very same array is in both. Each needs an array of its own.",
  );
});

cases(
  OWN_ARRAY,
  [
    [1, true],
    [2, false],
    [3, true],
  ],
  (length, filler) => {
    const call = `combinations(${length})`;
    const copies = spreadSpoiling(
      call,
      combinations(length),
      filler,
      2 ** length,
    );
    mustBeEveryCombination(copies, length);
  },
);
