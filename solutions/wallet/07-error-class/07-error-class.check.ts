import { cases, must, say, throws } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Model } from "./model.check.ts";
import { OverLimitError, pay } from "./pay.ts";

const refusedWith = (errorClass, otherClass) => (opening, price) => {
  const model = new Model("wallet", opening);
  say`pay(wallet, btc(${price})); // refused`;
  const error = throws(() => pay(model.wallet, btc(price)), errorClass);
  must(
    !(error instanceof otherClass),
    "Its error is of both classes, so a caller cannot tell them apart.",
  );
  model.readBalance();
};

cases(
  "A price over 100 BTC throws an `OverLimitError`",
  [
    [500, 101],
    [101, 101],
    [5, 101],
    [0, 101],
    [5000, 1000],
  ],
  refusedWith(OverLimitError, InsufficientFundsError),
);

cases(
  "A price … that the wallet cannot cover throws your `InsufficientFundsError`",
  [
    [5, 6],
    [0, 1],
    [99, 100],
  ],
  refusedWith(InsufficientFundsError, OverLimitError),
);

cases(
  "Any other price is withdrawn",
  [
    [5, [2]],
    [5, [5]],
    [0, [0]],
    [100, [100]],
    [500, [99, 1, 0, 100, 100]],
  ],
  (opening, prices) => {
    const model = new Model("wallet", opening);
    for (const price of prices) {
      say`pay(wallet, btc(${price}));`;
      pay(model.wallet, btc(price));
      model.record("withdrawal", price);
    }
    model.readBalance();
  },
);
