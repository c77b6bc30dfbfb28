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
  runs: 10,
  examples: [
    [
      [
        ["deposit", 5],
        ["readHistory", 0],
        ["useAnother", 1],
        ["deposit", 5],
        ["deposit", 0],
      ],
    ],
  ],
});

cases(1, [[1001]], (count) => {
  const wallet = new Wallet();
  say`const wallet = new Wallet();`;
  say`for (let i = 0; i < ${count}; i++) wallet.deposit(btc(1));`;
  for (let i = 0; i < count; i++) wallet.deposit(btc(1));
  say`wallet.history().length;`;
  same(wallet.history().length, count);
});

check(2, [moves("deposit", "withdraw", "readHistory")], isListed, {
  runs: 20,
  examples: [
    [
      [
        ["deposit", 20],
        ["withdraw", 5],
        ["readHistory", 0],
        ["withdraw", 5],
        ["withdraw", 10],
        ["withdraw", 0],
      ],
    ],
  ],
});

cases(3, PASTS, (...past) => {
  const model = new Model();
  model.play(past);
  model.overdraw(1);
  model.readHistory();
  model.deposit(5);
  model.readHistory();
});

const SHORT_PASTS = PASTS.slice(0, 4);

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

cases(4, SHORT_PASTS, (...past) =>
  survives(past, (wallet) => {
    say`Reflect.set(wallet.history(), "length", 0);`;
    Reflect.set(wallet.history(), "length", 0);
  }),
);

cases(4, SHORT_PASTS, (...past) =>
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

cases(5, SHORT_PASTS, (...past) => survives(past, changesEach("amount", 99)));

cases(5, SHORT_PASTS, (...past) =>
  survives(past, changesEach("kind", "withdrawal")),
);
