import type { Day } from "./calendar.ts";

export interface Entry {
  readonly day: Day;
  readonly pence: number;
}

export function total(entries: readonly Entry[]): number {
  return entries.reduce((sum, { pence }) => sum + pence, 0);
}

export function withdrawnOn(day: Day, entries: readonly Entry[]): number {
  return -total(entries.filter((one) => one.day === day && one.pence < 0));
}

/** Entries for the same day keep their order. */
export function inDayOrder(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => Date.parse(a.day) - Date.parse(b.day));
}
