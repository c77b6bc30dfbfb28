import { cases, must, same, say, show } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Model } from "./model.check.ts";

function tryWithdraw(model, amount, prefix = "") {
  say(`${prefix}wallet.tryWithdraw(btc(${amount}));`);
  const result = model.wallet.tryWithdraw(btc(amount));
  if (amount <= model.balance) {
    model.record("withdrawal", amount);
    same(result, { ok: true, value: model.balance });
  } else {
    must(
      result.ok === false && result.error instanceof InsufficientFundsError,
      () =>
        `It should give an InsufficientFundsError, and not ${show(result)}.`,
    );
  }
  return result;
}

cases(
  "On success, its `value` is the new balance",
  [
    [7, 7],
    [0, 20],
    [20, 1],
  ],
  (first, second) => {
    const model = new Model("wallet", 20);
    const result = tryWithdraw(model, first, "const result = ");
    tryWithdraw(model, second);
    say`result;`;
    same(result, { ok: true, value: 20 - first });
  },
);

const spent = [
  ["deposit", 20],
  ["withdraw", 7],
];

cases(
  "It follows the same rules as `withdraw`, history included",
  [
    [[], 0],
    [[], 1],
    [spent, 0],
    [spent, 7],
    [spent, 13],
    [spent, 14],
    [[["deposit", 2 ** 33]], 2 ** 32],
  ],
  (past, amount) => {
    const model = new Model();
    model.play(past);
    model.readHistory();
    tryWithdraw(model, amount);
    model.readBalance();
    model.readHistory();
    model.deposit(5);
    tryWithdraw(model, 2);
    say`for (const entry of wallet.history()) Reflect.set(entry, "amount", 99);`;
    for (const entry of model.wallet.history())
      Reflect.set(entry, "amount", 99);
    model.readHistory();
  },
);
