import { cases, check, same, say, throws } from "kata/checks";
import { ALL_DIGITS, numbersWith, numeralOf } from "./numerals.check.ts";
import { toRoman } from "./roman.ts";

const writes = (number) => {
  say`toRoman(${number});`;
  same(toRoman(number), numeralOf(number));
};
const refuses = (number) => {
  say`toRoman(${number});`;
  throws(() => toRoman(number), Error);
};

cases(1, [[19], [24], [29], [34], [54], [89], [104], [509], [2004]], writes);
cases(2, [[41], [44], [45], [94], [95], [140], [190], [590], [1049]], writes);
check(3, [numbersWith(ALL_DIGITS)], writes, {
  runs: 80,
  examples: [[490], [499], [990], [999]],
});
cases(4, [[-5], [-3999], [4001], [5000], [10000]], refuses);
cases(5, [[0.5], [1.5], [10.25], [3998.5]], refuses);
