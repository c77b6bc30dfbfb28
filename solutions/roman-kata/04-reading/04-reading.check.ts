import { check, same, say } from "kata/checks";
import {
  ALL_DIGITS,
  numbersWith,
  numeralOf,
  PLAIN_DIGITS,
} from "./numerals.check.ts";
import { fromRoman } from "./roman.ts";

const reads = (number) => {
  say`fromRoman(${numeralOf(number)});`;
  same(fromRoman(numeralOf(number)), number);
};

check(2, [numbersWith(PLAIN_DIGITS)], reads, { runs: 20 });
check(4, [numbersWith(ALL_DIGITS)], reads, { runs: 60 });
