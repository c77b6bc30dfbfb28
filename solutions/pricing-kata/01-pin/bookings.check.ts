// Bookings to try, and the bill that each should get.
import { fc, some } from "kata/checks";

export type Stay = {
  pitch: "tent" | "van" | "hut";
  month: number;
  nights: number;
  adults: number;
  children: number;
  dogs: number;
  member: boolean;
  hookUp?: boolean;
  day?: number;
};

export const DAYS_IN = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const RATES = { tent: [1200, 1600], van: [1800, 2400], hut: [4000, 5500] };

export const any = {
  pitch: some.of("tent", "van", "hut"),
  month: some.of(5, 6, 7, 8, 9, 1, 2, 3, 4, 10, 11, 12),
  nights: some.of(2, 1, 3, 6, 7, 8, 13, 14, 21, 28),
  adults: some.of(2, 1, 3, 4, 6),
  children: some.of(0, 1, 2, 3, 5),
  dogs: some.of(0, 1, 2, 3),
  member: some.of(false, true),
};

const { pitch, month, nights, adults, children, dogs } = any;

/** Each of these varies a little more than the one before. */
export const varying = {
  pitch: { pitch, month },
  guests: { pitch, month, adults, children },
  dogs: { pitch, month, adults, children, dogs },
  nights: { pitch, month, adults, children, dogs, nights },
};

/** Two adults in a tent for two nights in May, but for these fields. */
export const stays = (
  fields: Record<string, fc.Arbitrary<unknown>>,
): fc.Arbitrary<Stay> =>
  fc.record(fields).map((changes) => ({
    pitch: "tent",
    month: 5,
    nights: 2,
    adults: 2,
    children: 0,
    dogs: 0,
    member: false,
    ...changes,
  }));

export function billFor(stay: Stay): { item: string; pence: number }[] {
  const { month, adults, children, day } = stay;
  const hut = stay.pitch === "hut";
  const [usual, summer] = RATES[stay.pitch];
  const nights = hut ? Math.max(stay.nights, 2) : stay.nights;
  let pitch = 0;
  for (let night = 0; night < nights; night++) {
    const now = day && day + night > DAYS_IN[month] ? month + 1 : month;
    pitch += now === 7 || now === 8 ? summer : usual;
  }
  const paying = Math.max(0, adults === 1 ? children - 1 : children);
  const guests = hut
    ? nights * 350 * Math.max(0, adults + children - 4)
    : nights * (500 * Math.max(0, adults - 2) + 275 * paying);
  const dogs = hut ? 1500 * Math.sign(stay.dogs) : 200 * stay.dogs * nights;
  const power = stay.hookUp && !hut ? 425 : 0;
  const free = nights >= 7 ? usual + power : 0;
  const vanDogs = stay.pitch === "van" ? dogs : 0;
  const discounted = pitch + guests + vanDogs + power * nights - free;
  return Object.entries({
    pitch,
    guests,
    dogs,
    electricity: power * nights,
    "free night": -free,
    member: stay.member ? -Math.floor(discounted / 10) : 0,
  })
    .filter(([, pence]) => pence !== 0)
    .map(([item, pence]) => ({ item, pence }));
}

export const totalFor = (stay: Stay): number =>
  billFor(stay).reduce((sum, { pence }) => sum + pence, 0);
