import { check, fc, same, say, some } from "kata/checks";
import { applyTransactions } from "./bank.ts";
import { effectOn, holder, payments, seenBy, watch } from "./payments.check.ts";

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
  },
  { runs: 25 },
);
