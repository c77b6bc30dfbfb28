import type { Booking } from "./booking.ts";
import {
  dogCharge,
  electricityCharge,
  guestCharge,
  pitchCharge,
} from "./charges.ts";
import { freeNight, memberDiscount } from "./discounts.ts";

export type { Booking };
export type Line = { item: string; pence: number };

export function itemise(booking: Booking): Line[] {
  return [
    { item: "pitch", pence: pitchCharge(booking) },
    { item: "guests", pence: guestCharge(booking) },
    { item: "dogs", pence: dogCharge(booking) },
    { item: "electricity", pence: electricityCharge(booking) },
    { item: "free night", pence: -freeNight(booking) },
    { item: "member", pence: -memberDiscount(booking) },
  ].filter(({ pence }) => pence !== 0);
}

export function price(booking: Booking): number {
  return itemise(booking).reduce((total, { pence }) => total + pence, 0);
}
