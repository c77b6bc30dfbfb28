import { cases, same, say } from "kata/checks";
import { btc, format } from "./bitcoin.ts";

function printsPlainly(amount) {
  say`format(btc(${amount}));`;
  same(format(btc(amount)), `${amount} BTC`);
}

cases(1, [[1], [2], [11], [100], [101], [999]], printsPlainly);

cases(
  3,
  [
    [1000],
    [1001],
    [12_345],
    [1_000_000],
    [1_234_567],
    [2 ** 31],
    [2 ** 53 - 1],
  ],
  printsPlainly,
);
