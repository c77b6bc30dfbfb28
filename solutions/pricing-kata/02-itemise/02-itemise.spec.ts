import { expect, test } from "vitest";
import { type Booking, itemise } from "./pricing.ts";

const stay = (changes: Partial<Booking>): Booking => ({
  pitch: "tent",
  month: 5,
  nights: 2,
  adults: 2,
  children: 0,
  dogs: 0,
  member: false,
  ...changes,
});

type Row = [Partial<Booking>, number];

const line = (item: string, pence: number) => ({ item, pence });

test.each<Row>([
  [{}, 2400],
  [{ pitch: "van", month: 7 }, 4800],
  [{ pitch: "hut", nights: 1 }, 8000],
])("the pitch line is the only one for %j", (changes, pence) => {
  expect(itemise(stay(changes))).toEqual([line("pitch", pence)]);
});

test.each<[Partial<Booking>, number, number]>([
  [{ adults: 3, children: 1 }, 2400, 1550],
  [{ adults: 1, children: 2 }, 2400, 550],
  [{ pitch: "hut", nights: 1, adults: 5 }, 8000, 700],
])("the guests line follows the pitch for %j", (changes, pitch, guests) => {
  expect(itemise(stay(changes))).toEqual([
    line("pitch", pitch),
    line("guests", guests),
  ]);
});

test.each([
  ["tent", 2400, 1200],
  ["van", 3600, 1200],
  ["hut", 8000, 1500],
] as const)("the dogs line is there for a %s", (pitch, forPitch, forDogs) => {
  expect(itemise(stay({ pitch, dogs: 3 }))).toEqual([
    line("pitch", forPitch),
    line("dogs", forDogs),
  ]);
});

test("the free night line leaves the pitch at its full price", () => {
  expect(itemise(stay({ nights: 7, month: 8 }))).toEqual([
    line("pitch", 11200),
    line("free night", -1200),
  ]);
});

test("the member line leaves the others at their full price", () => {
  expect(itemise(stay({ dogs: 1, member: true }))).toEqual([
    line("pitch", 2400),
    line("dogs", 400),
    line("member", -240),
  ]);
});

test("the member line comes last on a full bill", () => {
  const family = { children: 1, dogs: 1, member: true };

  expect(itemise(stay({ ...family, pitch: "van", nights: 7 }))).toEqual([
    line("pitch", 12600),
    line("guests", 1925),
    line("dogs", 1400),
    line("free night", -1800),
    line("member", -1412),
  ]);
});
