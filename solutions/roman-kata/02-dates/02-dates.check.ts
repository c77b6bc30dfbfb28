import { check, same, say } from "kata/checks";
import { numbersWith, numeralOf, PLAIN_DIGITS } from "./numerals.check.ts";
import { toRoman } from "./roman.ts";

const writes = (number) => {
  say`toRoman(${number});`;
  same(toRoman(number), numeralOf(number));
};
const plain = numbersWith(PLAIN_DIGITS);
const between = (least, limit) =>
  plain.map((number) => number % limit).filter((number) => number >= least);

check(1, [between(50, 100)], writes, { runs: 10 });
check(2, [between(100, 500)], writes, { runs: 10 });
check(3, [between(500, 1000)], writes, { runs: 10 });
check(4, [between(1000, 4000)], writes);
