import { expect, test } from "vitest";
import { score } from "./bowling.ts";

const misses = (count: number): number[] => Array(count).fill(0);

test("A strike ends its frame, and earns the next two rolls", () => {
  expect(score([10, 3, 4, ...misses(16)])).toBe(24);
  expect(score([10, 6, 4, 2, 1, ...misses(14)])).toBe(35);
  expect(score([0, 10, 3, 4, ...misses(16)])).toBe(20);
});

test("The bonus rolls can come from two different frames", () => {
  expect(score([10, 10, 3, 4, ...misses(14)])).toBe(47);
  expect(score([6, 4, 10, 10, 10, 1, 2, ...misses(10)])).toBe(87);
});

test("A spare in the tenth frame gets one extra roll", () => {
  expect(score([...misses(18), 6, 4, 3])).toBe(13);
  expect(score([...misses(18), 6, 4, 10])).toBe(20);
});

test("A strike in the tenth frame gets two extra rolls", () => {
  expect(score([...misses(18), 10, 3, 4])).toBe(17);
  expect(score([...misses(16), 10, 10, 3, 4])).toBe(40);
});

test("Extra rolls earn no bonus of their own", () => {
  expect(score([...misses(18), 10, 10, 4])).toBe(24);
  expect(score(Array(12).fill(10))).toBe(300);
});
