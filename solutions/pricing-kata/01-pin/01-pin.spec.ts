import { expect, test } from "vitest";
import { type Booking, price } from "./pricing.ts";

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

test.each([
  ["tent", 2400, 3200],
  ["van", 3600, 4800],
  ["hut", 8000, 11000],
] as const)("the pitch: a %s is dearer in summer", (pitch, usual, summer) => {
  const months = [1, 6, 7, 8, 9, 12];

  const prices = months.map((month) => price(stay({ pitch, month })));

  expect(prices).toEqual([usual, usual, summer, summer, usual, usual]);
});

test.each<Row>([
  [{ adults: 1 }, 2400],
  [{ adults: 3 }, 3400],
  [{ children: 1 }, 2950],
  [{ adults: 1, children: 1 }, 2400],
  [{ adults: 1, children: 3 }, 3500],
  [{ pitch: "van", adults: 4, children: 2 }, 6700],
  [{ pitch: "hut", children: 2 }, 8000],
  [{ pitch: "hut", adults: 1, children: 4 }, 8700],
  [{ pitch: "hut", adults: 6 }, 9400],
])("the guests: %j costs %i", (changes, pence) => {
  expect(price(stay(changes))).toBe(pence);
});

test.each<Row>([
  [{ dogs: 3 }, 3600],
  [{ pitch: "van", dogs: 3 }, 4800],
  [{ pitch: "hut", dogs: 1 }, 9500],
  [{ pitch: "hut", dogs: 3 }, 9500],
  [{ dogs: 1 }, 2800],
])("the dogs: %j costs %i", (changes, pence) => {
  expect(price(stay(changes))).toBe(pence);
});

test.each<Row>([
  [{ nights: 1 }, 1200],
  [{ pitch: "van", nights: 1 }, 1800],
  [{ pitch: "hut", nights: 1, adults: 5 }, 8700],
  [{ nights: 6 }, 7200],
  [{ nights: 7 }, 7200],
  [{ nights: 14 }, 15600],
  [{ pitch: "van", nights: 7, month: 8 }, 15000],
  [{ pitch: "hut", nights: 7 }, 24000],
])("the length: %j costs %i", (changes, pence) => {
  expect(price(stay(changes))).toBe(pence);
});

test.each<Row>([
  [{}, 2160],
  [{ nights: 1, children: 1 }, 1328],
  [{ nights: 7 }, 6480],
  [{ dogs: 1 }, 2560],
  [{ pitch: "van", dogs: 1 }, 3600],
  [{ pitch: "hut", dogs: 1 }, 8700],
])("a member: %j costs %i", (changes, pence) => {
  expect(price(stay({ ...changes, member: true }))).toBe(pence);
});
