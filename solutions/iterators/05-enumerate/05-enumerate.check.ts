import { cases, check, same, say, show, some } from "kata/checks";
import { enumerate } from "./enumerate.ts";
import {
  kindOfSource,
  leavesAnArrayAlone,
  readsAnArrayLate,
  readsInSteps,
} from "./iterables.check.ts";
import { anyItem, range } from "./lists.check.ts";
import { checkSideBySide, spreadSpoiling, yields } from "./reading.check.ts";

function pairsUp(source, items) {
  say`[...enumerate(${source})];`;
  yields(enumerate(source), [...items.entries()]);
}

const pairing = (items) => [
  `enumerate(${show(items)})`,
  () => enumerate([...items]),
  [...items.entries()],
];

checkSideBySide(1, pairing(["a", "b", "c"]), pairing(["x", "y"]));

cases(1, [[]], () => {
  const pairs = enumerate([5, 6]);
  same(spreadSpoiling("enumerate([5, 6])", pairs, 9, 2), [...[5, 6].entries()]);
});

check(1, [some.list(some.word), kindOfSource], (words, sourceOf) => {
  pairsUp(...sourceOf(words));
});

cases(1, [["tea"], ["a😀"], [new Map([["a", 1]])]], (source) => {
  pairsUp(source, [...source]);
});

cases(1, [[1001]], (length) => {
  say`[...enumerate(Array(${length}).fill("a"))];`;
  yields(
    enumerate(Array(length).fill("a")),
    range(length).map((at) => [at, "a"]),
  );
});

cases(1, [["enumerate(source)", enumerate]], leavesAnArrayAlone);

check(2, [some.list(anyItem), kindOfSource], (items, sourceOf) => {
  pairsUp(...sourceOf(items));
});

check(
  3,
  [some.list(some.item)],
  (items) => {
    const counts = items.map((_, at) => at + 1);
    readsInSteps(items, "enumerate(source)", enumerate, counts);
  },
  { runs: 15 },
);

cases(3, [["enumerate(source)", enumerate, [1, 5]]], readsAnArrayLate);
