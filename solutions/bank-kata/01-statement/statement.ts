import type { Entry } from "./ledger.ts";

const HEADING = "DATE | CHANGE | BALANCE";

const pounds = (pence: number) => (pence / 100).toFixed(2);

/** `entries` are oldest first. */
export function statement(entries: readonly Entry[]): string[] {
  let balance = 0;
  const lines = entries.map(({ day, pence }) => {
    balance += pence;
    return `${day} | +${pounds(pence)} | ${pounds(balance)}`;
  });
  return [HEADING, ...lines.toReversed()];
}
