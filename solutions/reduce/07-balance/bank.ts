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

function effectOn(name: string, { from, to, amount }: Transaction): number {
  const received = to === name ? amount : 0;
  const paid = from === name ? amount : 0;
  return received - paid;
}
