import { cases, same, say } from "kata/checks";
import { numeralOf, PLAIN_DIGITS } from "./numerals.check.ts";
import { toRoman } from "./roman.ts";

const writes = (number) => {
  say`toRoman(${number});`;
  same(toRoman(number), numeralOf(number));
};

cases(4, [[6], [7], [8]], writes);
cases(
  5,
  [10, 20, 30].flatMap((tens) => PLAIN_DIGITS.map((ones) => [tens + ones])),
  writes,
);
