import { expect, test } from "vitest";
import { type Booking, itemise, price } from "./pricing.ts";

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

const line = (item: string, pence: number) => ({ item, pence });

test.each([
  [29, 2400],
  [30, 2800],
])("only nights that run into July are dearer: %i June", (day, pence) => {
  expect(itemise(stay({ month: 6, day }))).toEqual([line("pitch", pence)]);
});

test("a van pays more for every night that runs into July", () => {
  expect(price(stay({ pitch: "van", month: 6, day: 29, nights: 5 }))).toBe(
    10800,
  );
});

test.each([
  [30, 3200],
  [31, 2800],
])("only nights into September are cheaper: %i August", (day, pence) => {
  expect(itemise(stay({ month: 8, day }))).toEqual([line("pitch", pence)]);
});

test.each([
  [6, 30],
  [8, 31],
])("a hut's unused second night has its own rate: month %i", (month, day) => {
  expect(price(stay({ pitch: "hut", nights: 1, month, day }))).toBe(9500);
});

test.each([
  [5, 2400],
  [7, 3200],
  [12, 2400],
])("a stay over the end of month %i is priced as before", (month, pence) => {
  expect(price(stay({ month, day: 31 }))).toBe(pence);
});

test("a booking with no day is priced as before", () => {
  expect(price(stay({ month: 6, nights: 28 }))).toBe(32400);
});

test("the discounts are worked out as before", () => {
  expect(itemise(stay({ month: 6, day: 28, nights: 7, member: true }))).toEqual(
    [line("pitch", 10000), line("free night", -1200), line("member", -880)],
  );
});
