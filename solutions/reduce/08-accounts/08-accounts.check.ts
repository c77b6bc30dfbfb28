import { cases, check, fc, same, say, some } from "kata/checks";
import { applyTransactions } from "./bank.ts";
import {
  effectOn,
  freeze,
  holder,
  payments,
  repeat,
  seenBy,
  watch,
} from "./payments.check.ts";

const accounts = fc
  .tuple(holder, some.of(10, 0, 1, 30, 100))
  .map(([name, balance]) => ({ name, balance }));
const anyPayments = payments("in", "out", "out", "self", "others");

/** The balance at the end, and the transactions that were not skipped. */
function settle({ name, balance }, transactions) {
  const accepted = [];
  for (const transaction of transactions) {
    if (balance + effectOn(name, transaction) < 0) continue;
    balance += effectOn(name, transaction);
    accepted.push(transaction);
  }
  return { balance, accepted };
}

/** The payments that go through, then one of the balance plus `excess`. */
function spendingAll(account, list, excess) {
  const { balance, accepted } = settle(account, seenBy(account.name, list));
  const last = { from: account.name, to: "Ben", amount: balance + excess };
  return last.amount > 0 ? [...accepted, last] : accepted;
}

function expectSettled(account, transactions) {
  const expected = {
    ...account,
    balance: settle(account, transactions).balance,
  };
  const expectUnchanged = watch(transactions);
  say`applyTransactions(${account}, transactions);`;
  same(applyTransactions({ ...account }, transactions), expected);
  expectUnchanged();
}

check(
  1,
  [accounts],
  (account) => {
    say`applyTransactions(${account}, []);`;
    same(applyTransactions({ ...account }, []), account);
  },
  { runs: 15 },
);

check(2, [holder, anyPayments], (name, list) => {
  const account = { name, balance: 1000 };
  expectSettled(account, settle(account, seenBy(account.name, list)).accepted);
});

check(
  3,
  [accounts, payments("in", "out"), some.of(1, 1000)],
  (account, list, excess) => {
    expectSettled(account, spendingAll(account, list, excess));
  },
  { runs: 15 },
);

check(
  4,
  [accounts, payments("in", "out")],
  (account, list) => {
    expectSettled(account, spendingAll(account, list, 0));
  },
  { runs: 15 },
);

check(
  4,
  [accounts, payments("in", "in", "out", "self")],
  (account, list) => {
    const emptied = { ...account, balance: 0 };
    const { accepted } = settle(emptied, seenBy(account.name, list));
    expectSettled(account, [...spendingAll(account, [], 0), ...accepted]);
  },
  { runs: 15 },
);

check(
  5,
  [accounts, payments("out", "out", "self", "others")],
  (account, list) => {
    expectSettled(account, seenBy(account.name, list));
  },
  { runs: 30 },
);

check(
  6,
  [accounts, payments("out", "out", "in")],
  (account, list) => {
    expectSettled(account, seenBy(account.name, list));
  },
  { runs: 80 },
);

check(
  7,
  [accounts, anyPayments],
  (account, list) => {
    const given = { ...account };
    const transactions = seenBy(account.name, list);
    watch(transactions);
    say`const account = ${account};`;
    say`applyTransactions(account, transactions);`;
    applyTransactions(given, transactions);
    same(given, account, "It changes `account`.");
    freeze(transactions);
    say`applyTransactions(Object.freeze(account), transactions);`;
    applyTransactions(Object.freeze(given), transactions);
  },
  { runs: 25 },
);

const AS_IT_STANDS =
  "the account as it stands after some transactions, taken in order";

check(
  AS_IT_STANDS,
  [accounts, payments("out", "in")],
  (account, list) => {
    const transactions = seenBy(account.name, list);
    const expectBalance = () => {
      const { balance } = settle(account, transactions);
      say`applyTransactions(account, transactions).balance;`;
      same(applyTransactions(account, transactions).balance, balance);
    };
    watch(transactions);
    say`const account = ${account};`;
    expectBalance();
    repeat(transactions);
    expectBalance();
  },
  { runs: 20 },
);

cases("An account is immutable: once made, it never changes", [[]], () => {
  const rent = [{ from: "Ada", to: "Ben", amount: 10 }];
  say`const rent = ${rent};`;
  say`const may = applyTransactions({ name: "Ada", balance: 50 }, rent);`;
  const may = applyTransactions({ name: "Ada", balance: 50 }, rent);
  say`const june = applyTransactions(may, rent);`;
  const june = applyTransactions(may, rent);
  say`const ben = applyTransactions({ name: "Ben", balance: 0 }, rent);`;
  const ben = applyTransactions({ name: "Ben", balance: 0 }, rent);
  say`[may.balance, june.balance, ben.balance];`;
  same([may.balance, june.balance, ben.balance], [40, 30, 10]);
});
