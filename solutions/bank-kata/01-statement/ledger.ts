import type { Day } from "./calendar.ts";

export interface Entry {
  readonly day: Day;
  readonly pence: number;
}
