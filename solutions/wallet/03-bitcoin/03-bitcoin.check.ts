import { cases, same, say, throws } from "kata/checks";
import { btc } from "./bitcoin.ts";

const whole = [2, 99, 1000, 21_000_001, 2 ** 31, 2 ** 32, 2 ** 53 - 1];
const negative = [-2, -0.5, -(2 ** 32), -Infinity];
const fractions = [1.5, 0.1, 2.9, 1e-7, 1e-20, 1 + 2 ** -52, 2 ** 32 + 0.5];

cases(
  "`btc` accepts whole amounts from zero up",
  whole.map((amount) => [amount]),
  (amount) => {
    say`btc(${amount});`;
    same(btc(amount), amount);
  },
);

cases(
  "`btc` … throws a `RangeError` for anything else",
  [...negative, ...fractions].map((amount) => [amount]),
  (amount) => {
    say`btc(${amount});`;
    throws(() => btc(amount), RangeError);
  },
);
