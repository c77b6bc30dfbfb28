import type { Booking } from "./booking.ts";
import { dogCharge, guestCharge, pitchCharge } from "./charges.ts";
import { MEMBER_PERCENT, NIGHTS_FOR_OFFER, PITCHES } from "./tariff.ts";

/** One night at the usual rate, even in summer, however long the stay. */
export function freeNight({ pitch, nights }: Booking): number {
  return nights >= NIGHTS_FOR_OFFER ? PITCHES[pitch].usual : 0;
}

export function memberDiscount(booking: Booking): number {
  if (!booking.member) return 0;
  return Math.floor((discountable(booking) * MEMBER_PERCENT) / 100);
}

/** Dogs are discounted only when they come in a van. */
function discountable(booking: Booking): number {
  const dogs = booking.pitch === "van" ? dogCharge(booking) : 0;
  const charges = pitchCharge(booking) + guestCharge(booking) + dogs;
  return charges - freeNight(booking);
}
