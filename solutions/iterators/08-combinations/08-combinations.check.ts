import { cases, must, same, say, show } from "kata/checks";
import { combinations } from "./combinations.ts";
import { spread } from "./reading.check.ts";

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

cases(4, [[0], [1], [2], [3]], (length) => {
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

cases(4, [[4], [6], [9], [11]], (length) => {
  say`[...combinations(${length})];`;
  mustBeEveryCombination(spread(combinations(length), 2 ** length), length);
});

cases(4, [[]], () => {
  say`const paused = combinations(3);`;
  const paused = combinations(3);
  say`const first = paused.next().value;`;
  const first = paused.next().value;
  say`[...combinations(2)];`;
  mustBeEveryCombination(spread(combinations(2), 4), 2);
  say`[first, ...paused];`;
  mustBeEveryCombination([first, ...spread(paused, 7)], 3);
});
