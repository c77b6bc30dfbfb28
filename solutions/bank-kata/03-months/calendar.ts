/** A day in UTC, as YYYY-MM-DD. Days sort correctly as text. */
export type Day = string;

export function dayOf(moment: Date): Day {
  return moment.toISOString().slice(0, "YYYY-MM-DD".length);
}

export function monthOf(day: Day): string {
  return day.slice(0, "YYYY-MM".length);
}
