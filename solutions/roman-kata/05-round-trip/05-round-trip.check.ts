import { cases, check, fc, same, say, some, throws } from "kata/checks";
import { ALL_DIGITS, numbersWith, numeralOf } from "./numerals.check.ts";
import { fromRoman } from "./roman.ts";

const NUMBERS = new Map(
  Array.from({ length: 3999 }, (_, at) => [numeralOf(at + 1), at + 1]),
);

const judges = (text) => {
  say`fromRoman(${text});`;
  if (NUMBERS.has(text)) same(fromRoman(text), NUMBERS.get(text));
  else throws(() => fromRoman(text), Error);
};

cases(
  2,
  [[" "], ["i"], ["Xi"], ["QX"], ["XQ"], ["10"], ["-X"], ["X\n"]],
  judges,
);
cases(3, [["VIIII"], ["XVV"], ["LXXXX"], ["MDD"], ["MMMMI"]], judges);
cases(
  4,
  [
    "IC",
    "IM",
    "XD",
    "XM",
    "VL",
    "LC",
    "DM",
    "IVI",
    "XCX",
    "CMD",
    "LXL",
    "IXIV",
  ].map((text) => [text]),
  judges,
);

const withStrayLetter = fc
  .tuple(
    numbersWith(ALL_DIGITS).map(numeralOf),
    fc.nat(8),
    some.of(..."IVXLCDM"),
  )
  .map(
    ([numeral, at, letter]) =>
      numeral.slice(0, at) + letter + numeral.slice(at),
  );

check(4, [withStrayLetter], judges);
