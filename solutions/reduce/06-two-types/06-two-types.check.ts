import { check, same, say, some } from "kata/checks";
import { reduce } from "./reduce.ts";

const TWO_TYPES =
  "`A` is the type of the items and `B` is the type of the result";
const words = some.list(some.of("fig", "", "pear"), 4);

check(
  TWO_TYPES,
  [words, some.of(0, 100)],
  (list, initial) => {
    const expected = initial + list.join("").length;
    say`reduce(${list}, (total, word) => total + word.length, ${initial});`;
    same(
      reduce(list, (total, word) => total + word.length, initial),
      expected,
    );
  },
  { runs: 15 },
);

check(
  TWO_TYPES,
  [words],
  (list) => {
    const expected = new Set(list);
    say`reduce(${list}, (seen, word) => seen.add(word), new Set());`;
    same(
      reduce(list, (seen, word) => seen.add(word), new Set()),
      expected,
    );
  },
  { runs: 10 },
);

check(
  TWO_TYPES,
  [words],
  (list) => {
    const box = { words: [] };
    const collect = (result, word) => {
      result.words.push(word);
      return result;
    };
    say`const box = { words: [] as string[] };`;
    say`reduce(${list}, (b, word) => (b.words.push(word), b), box) === box;`;
    same(reduce(list, collect, box) === box, true);
  },
  { runs: 5 },
);
