import type { Account } from "./account.ts";
import { reduce } from "./reduce.ts";
import type { Transaction } from "./transaction.ts";

export function balanceFor(
  transactions: readonly Transaction[],
  name: string,
): number {
  return reduce(
    transactions,
    (balance, transaction) => balance + effectOn(name, transaction),
    0,
  );
}

export function applyTransactions(
  account: Account,
  transactions: readonly Transaction[],
): Account {
  return reduce(transactions, applyTransaction, account);
}

function applyTransaction(account: Account, transaction: Transaction): Account {
  const balance = account.balance + effectOn(account.name, transaction);
  return balance < 0 ? account : { ...account, balance };
}

function effectOn(name: string, { from, to, amount }: Transaction): number {
  const received = to === name ? amount : 0;
  const paid = from === name ? amount : 0;
  return received - paid;
}
