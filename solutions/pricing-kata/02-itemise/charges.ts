import type { Booking } from "./booking.ts";
import { FIELD, HUT, PITCHES, SUMMER_MONTHS } from "./tariff.ts";

export function pitchCharge(booking: Booking): number {
  const { usual, summer } = PITCHES[booking.pitch];
  const rate = SUMMER_MONTHS.includes(booking.month) ? summer : usual;
  return rate * nightsCharged(booking);
}

export function guestCharge(booking: Booking): number {
  const nightly = booking.pitch === "hut" ? hutGuests : fieldGuests;
  return nightly(booking) * nightsCharged(booking);
}

export function dogCharge({ pitch, dogs, nights }: Booking): number {
  if (pitch === "hut") return dogs > 0 ? HUT.cleaningAfterDogs : 0;
  return dogs * FIELD.dogNightly * nights;
}

function nightsCharged({ pitch, nights }: Booking): number {
  return Math.max(nights, PITCHES[pitch].fewestNights);
}

function hutGuests({ adults, children }: Booking): number {
  return beyond(HUT.guestsIncluded, adults + children) * HUT.guestNightly;
}

function fieldGuests({ adults, children }: Booking): number {
  const childrenIncluded = adults === 1 ? 1 : 0;
  return (
    beyond(FIELD.adultsIncluded, adults) * FIELD.adultNightly +
    beyond(childrenIncluded, children) * FIELD.childNightly
  );
}

function beyond(allowance: number, count: number): number {
  return Math.max(0, count - allowance);
}
