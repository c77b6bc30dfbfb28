import { cases, must, say } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { Model } from "./model.check.ts";
import { topUp } from "./top-up.ts";

cases(
  "put the money in the wallet that it was given, and return that same wallet",
  [
    [0, [5]],
    [0, [0]],
    [10, [0]],
    [10, [10]],
    [10, [5, 5, 20]],
    [1, [1, 2 ** 32]],
  ],
  (opening, amounts) => {
    const model = new Model("wallet", opening);
    for (const amount of amounts) {
      say`topUp(wallet, btc(${amount}));`;
      const returned = topUp(model.wallet, btc(amount));
      must(returned === model.wallet, "It does not return that same wallet.");
      model.record("deposit", amount);
      model.readBalance();
    }
    model.deposit(3);
    model.readBalance();
  },
);
