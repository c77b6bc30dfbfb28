import { exactly, signature } from "kata/signatures";
import type { balanceFor } from "./bank.ts";
import type { Transaction } from "./transaction.ts";

exactly<Transaction, { from: string; to: string; amount: number }>(
  "transaction.ts",
  `export interface Transaction {
  readonly from: string;
  readonly to: string;
  readonly amount: number;
}`,
);
signature<
  typeof balanceFor,
  (transactions: readonly Transaction[], name: string) => number
>(
  "bank.ts",
  `export function balanceFor(
  transactions: readonly Transaction[],
  name: string,
): number`,
);
