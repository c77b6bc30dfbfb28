import { cases, check, same, say } from "kata/checks";
import { balanceFor } from "./bank.ts";
import { total } from "./lists.check.ts";
import {
  effectOn,
  freeze,
  HOLDERS,
  holder,
  payments,
  repeat,
  seenBy,
  watch,
} from "./payments.check.ts";

function expectBalance(transactions, name) {
  const expected = total(transactions.map((one) => effectOn(name, one)));
  say`balanceFor(transactions, ${name});`;
  same(balanceFor(transactions, name), expected);
}

function addsUp(name, list) {
  const transactions = seenBy(name, list);
  const expectUnchanged = watch(transactions);
  expectBalance(transactions, name);
  expectUnchanged();
}

cases(
  1,
  HOLDERS.map((name) => [name]),
  (name) => {
    say`balanceFor([], ${name});`;
    same(balanceFor([], name), 0);
  },
);

check(2, [holder, payments("in")], addsUp, { runs: 20 });

cases(2, [[{ from: "Ben", to: "Ada", amount: 30 }]], (payment) => {
  const transactions = [payment];
  watch(transactions);
  expectBalance(transactions, "Ada");
  say`transactions.push({ ...transactions[0] }, transactions[0]);`;
  transactions.push({ ...payment }, payment);
  expectBalance(transactions, "Ada");
});

check(3, [holder, payments("out", "in")], addsUp, { runs: 30 });

cases(3, [[{ from: "Ben", to: "Ada", amount: 30 }]], (payment) => {
  const transactions = [payment];
  watch(transactions);
  expectBalance(transactions, "Ada");
  expectBalance(transactions, "Ben");
});

check(4, [holder, payments("others", "in", "out")], addsUp);

check(5, [holder, payments("self", "in", "out", "others")], addsUp);

check(
  3,
  [payments("out", "in")],
  (list) => {
    const transactions = seenBy("Ada", list);
    watch(transactions);
    repeat(transactions);
    expectBalance(transactions, "Ada");
  },
  { runs: 10 },
);

cases(2, [[{ from: "Ben", to: "Ada", amount: 30 }]], (payment) => {
  const transactions = [payment];
  watch(transactions);
  expectBalance(transactions, "Ada");
  say`transactions[0] = { ...transactions[0], amount: 5 };`;
  transactions[0] = { ...payment, amount: 5 };
  expectBalance(transactions, "Ada");
});

check(
  "transactions: readonly Transaction[]",
  [payments("out", "in", "self", "others")],
  (list) => {
    const transactions = seenBy("Ada", list);
    watch(transactions);
    freeze(transactions);
    expectBalance(transactions, "Ada");
  },
  { runs: 5 },
);
