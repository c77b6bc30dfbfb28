import { exactly, signature } from "kata/signatures";
import type { Account } from "./account.ts";
import type { applyTransactions } from "./bank.ts";
import type { Transaction } from "./transaction.ts";

exactly<Account, { name: string; balance: number }>(
  "account.ts",
  `export interface Account {
  readonly name: string;
  readonly balance: number;
}`,
);
signature<
  typeof applyTransactions,
  (account: Account, transactions: readonly Transaction[]) => Account
>(
  "bank.ts",
  `export function applyTransactions(
  account: Account,
  transactions: readonly Transaction[],
): Account`,
);
