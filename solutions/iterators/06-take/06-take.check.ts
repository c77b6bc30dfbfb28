import { cases, check, fc, same, say, some } from "kata/checks";
import {
  kindOfSource,
  leavesAnArrayAlone,
  readsAnArrayLate,
  readsInSteps,
} from "./iterables.check.ts";
import { anyItem, range } from "./lists.check.ts";
import { checkSideBySide, yields } from "./reading.check.ts";
import { endless } from "./sources.ts";
import { take } from "./take.ts";

const takeTwo = (source) => take(source, 2);

function takes([source, items], count) {
  say`[...take(${source}, ${count})];`;
  yields(take(source, count), items.slice(0, count));
}

function reads(items, count, counts) {
  const call = `take(source, ${count})`;
  readsInSteps(items, call, (source) => take(source, count), counts);
}

checkSideBySide(
  1,
  ["take([1, 2, 3, 4], 3)", () => take([1, 2, 3, 4], 3), [1, 2, 3]],
  ["take([7, 8, 9], 2)", () => takeTwo([7, 8, 9]), [7, 8]],
);

check(
  1,
  [some.list(anyItem, 6, 1), kindOfSource, fc.nat(5)],
  (items, sourceOf, at) => {
    takes(sourceOf(items), 1 + (at % items.length));
  },
);

cases(1, [["tea"], ["😀ab"]], (text) => takes([text, [...text]], 2));

cases(1, [[1001]], (count) => {
  say`[...take(Array(2000).keys(), ${count})];`;
  yields(take(Array(2000).keys(), count), range(count));
});

cases(1, [["take(source, 2)", takeTwo]], leavesAnArrayAlone);

check(
  2,
  [some.list(some.item, 3), kindOfSource, some.count],
  (items, sourceOf, extra) => {
    takes(sourceOf(items), items.length + 1 + extra);
  },
);

cases(
  "A value that the source `return`s is not an item, and `take` does not pass it on",
  [[2], [5]],
  (count) => {
    say`function* source() { yield "a"; return "end"; }`;
    function* source() {
      yield "a";
      return "end";
    }
    say`const results = take(source(), ${count});`;
    const results = take(source(), count);
    say`results.next();`;
    results.next();
    say`results.next();`;
    same(results.next(), { done: true, value: undefined });
  },
);

cases(3, [[1], [20]], (count) => {
  say`[...take(endless(), ${count})];`;
  yields(take(endless(), count), range(count));
});

check(
  4,
  [some.list(some.item, 6, 1)],
  (items) => {
    reads(
      items,
      items.length,
      items.map((_, at) => at + 1),
    );
  },
  { runs: 15 },
);

cases(4, [["take(source, 2)", takeTwo, 5]], readsAnArrayLate);

cases(
  5,
  [
    [1, [1, 1, 1]],
    [3, [1, 2, 3, 3, 3]],
  ],
  (count, counts) => {
    reads(["a", "b", "c", "d", "e"], count, counts);
  },
);

check(
  6,
  [some.list(some.item, 2), kindOfSource],
  (items, sourceOf) => {
    takes(sourceOf(items), 0);
  },
  { runs: 15 },
);

cases(6, [[]], () => reads(["a", "b"], 0, [0, 0]));
