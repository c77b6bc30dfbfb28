import { cases, check, fc, named, say, some } from "kata/checks";
import { finds, mustFind } from "./model.check.ts";
import { plainData } from "./nested.check.ts";
import { frozen } from "./values.check.ts";

const IN_ORDER =
  "Items are walked from first to last, however long the array is";
const REPEATED = "A repeated item is visited each time";
const ANYTHING = "An item can be anything";

check(IN_ORDER, [fc.shuffledSubarray([..."abcdefghijkl"])], finds, {
  runs: 8,
  examples: [[frozen(["b", "a"])]],
});

// This is more items than one call can take as arguments.
cases(IN_ORDER, [[150_000]], (length) => {
  const items = Array(length).fill(0);
  items[0] = "first";
  items[length - 1] = "last";
  say`stringsIn(["first", ...Array(${length - 2}).fill(0), "last"]);`;
  mustFind(items, ["first", "last"]);
});

check(ANYTHING, [some.list(plainData, 4)], finds, {
  runs: 30,
  examples: [
    [["a", undefined, null, 0, "", [], "b"]],
    [
      [
        ["a", "b"],
        ["a", "c"],
      ],
    ],
    [named('["a", , "b"]', Object.assign(["a"], { 2: "b" }))],
  ],
});

cases(REPEATED, [["x"], [["x"]], [{ a: "x" }]], (item) => {
  say`const item = ${item};`;
  say`stringsIn([item, item, "y", [item]]);`;
  mustFind([item, item, "y", [item]], ["x", "x", "y", "x"]);
});
