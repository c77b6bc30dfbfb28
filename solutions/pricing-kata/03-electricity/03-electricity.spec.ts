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

test("a hook-up is charged for each night", () => {
  const booking = stay({ hookUp: true });

  expect(itemise(booking)).toEqual([
    line("pitch", 2400),
    line("electricity", 850),
  ]);
  expect(price(booking)).toBe(3250);
});

test("a hook-up is charged after the dogs", () => {
  expect(itemise(stay({ pitch: "van", dogs: 1, hookUp: true }))).toEqual([
    line("pitch", 3600),
    line("dogs", 400),
    line("electricity", 850),
  ]);
});

test("a hook-up is charged only when it is wanted", () => {
  expect(itemise(stay({ hookUp: false }))).toEqual([line("pitch", 2400)]);
});

test("a hut has its electricity already", () => {
  expect(itemise(stay({ pitch: "hut", hookUp: true }))).toEqual([
    line("pitch", 8000),
  ]);
});

test("the free night includes its electricity", () => {
  expect(itemise(stay({ nights: 7, hookUp: true }))).toEqual([
    line("pitch", 8400),
    line("electricity", 2975),
    line("free night", -1625),
  ]);
});

test("the free night refunds no electricity that was not charged", () => {
  expect(price(stay({ pitch: "hut", nights: 7, hookUp: true }))).toBe(24000);
});

test("a member's discount covers electricity, and is rounded once", () => {
  const booking = stay({ nights: 1, children: 1, hookUp: true, member: true });

  expect(itemise(booking).at(-1)).toEqual(line("member", -190));
  expect(price(booking)).toBe(1710);
});
