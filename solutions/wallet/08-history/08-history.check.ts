import { cases, check, same, say } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { Model, moves, PASTS } from "./model.check.ts";
import { Wallet } from "./wallet.ts";

function isListed(script) {
  const model = new Model();
  model.play(script);
  model.readHistory();
}

check(1, [moves("deposit", "deposit", "readHistory", "useAnother")], isListed, {
  runs: 20,
});

cases(1, [[1001]], (count) => {
  const wallet = new Wallet();
  say`const wallet = new Wallet();`;
  say`for (let i = 0; i < ${count}; i++) wallet.deposit(btc(1));`;
  for (let i = 0; i < count; i++) wallet.deposit(btc(1));
  say`wallet.history().length;`;
  same(wallet.history().length, count);
});

check(2, [moves("deposit", "withdraw", "readHistory")], isListed, { runs: 30 });

cases(3, PASTS, (...past) => {
  const model = new Model();
  model.play(past);
  model.overdraw(1);
  model.readHistory();
  model.deposit(5);
  model.readHistory();
});

/** The wallet must be unharmed, and stay so when it is next used. */
function survives(past, tamper) {
  const model = new Model();
  model.play(past);
  tamper(model.wallet);
  model.readHistory();
  model.readBalance();
  tamper(model.wallet);
  model.deposit(5);
  model.readHistory();
}

cases(4, PASTS, (...past) =>
  survives(past, (wallet) => {
    say`Reflect.set(wallet.history(), "length", 0);`;
    Reflect.set(wallet.history(), "length", 0);
  }),
);

cases(4, PASTS, (...past) =>
  survives(past, (wallet) => {
    const forged = { kind: "deposit", amount: 99 };
    say`Reflect.set(wallet.history(), 0, ${forged});`;
    Reflect.set(wallet.history(), 0, forged);
  }),
);

const changesEach = (key, value) => (wallet) => {
  say`for (const entry of wallet.history())`;
  say`  Reflect.set(entry, ${key}, ${value});`;
  for (const entry of wallet.history()) Reflect.set(entry, key, value);
};

cases(5, PASTS, (...past) => survives(past, changesEach("amount", 99)));

cases(5, PASTS, (...past) => survives(past, changesEach("kind", "withdrawal")));
