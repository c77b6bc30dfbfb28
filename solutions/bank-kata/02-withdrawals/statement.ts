import type { Entry } from "./ledger.ts";

const HEADING = "DATE | CHANGE | BALANCE";

const pounds = (pence: number) => (pence / 100).toFixed(2);
const signed = (pence: number) => `${pence > 0 ? "+" : ""}${pounds(pence)}`;

/** `entries` are oldest first. */
export function statement(entries: readonly Entry[]): string[] {
  let balance = 0;
  const lines = entries.map(({ day, pence }) => {
    balance += pence;
    return `${day} | ${signed(pence)} | ${pounds(balance)}`;
  });
  return [HEADING, ...lines.toReversed()];
}
