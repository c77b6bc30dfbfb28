import type { Booking } from "./booking.ts";
import { SUMMER_MONTHS } from "./tariff.ts";

/** No stay is long enough to run from February into summer. */
const ANY_YEAR = 2001;

/** The night of arrival is night 0. */
export function isSummerNight(booking: Booking, night: number): boolean {
  return SUMMER_MONTHS.includes(monthOf(booking, night));
}

function monthOf({ month, day }: Booking, night: number): number {
  if (day === undefined) return month;
  const date = new Date(Date.UTC(ANY_YEAR, month - 1, day + night));
  return date.getUTCMonth() + 1;
}
