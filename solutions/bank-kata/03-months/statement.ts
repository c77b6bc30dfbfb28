import { monthOf } from "./calendar.ts";
import { type Entry, total } from "./ledger.ts";

const HEADING = "DATE | CHANGE | BALANCE";

const pounds = (pence: number) => (pence / 100).toFixed(2);
const signed = (pence: number) => `${pence > 0 ? "+" : ""}${pounds(pence)}`;

/** `entries` are oldest first. */
export function statement(entries: readonly Entry[], opening = 0): string[] {
  let balance = opening;
  const lines = entries.map(({ day, pence }) => {
    balance += pence;
    return `${day} | ${signed(pence)} | ${pounds(balance)}`;
  });
  return [HEADING, ...lines.toReversed()];
}

export function monthStatement(
  entries: readonly Entry[],
  month: string,
): string[] {
  const opening = total(entries.filter(({ day }) => monthOf(day) < month));
  const during = entries.filter(({ day }) => monthOf(day) === month);
  return [
    ...statement(during, opening),
    `BROUGHT FORWARD | ${pounds(opening)}`,
  ];
}
