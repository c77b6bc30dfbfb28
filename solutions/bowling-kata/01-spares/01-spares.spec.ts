import { expect, test } from "vitest";
import { score } from "./bowling.ts";

const misses = (count: number): number[] => Array(count).fill(0);

test("A game of misses scores 0", () => {
  expect(score(misses(20))).toBe(0);
});

test("Each pin knocked down scores a point", () => {
  expect(score([3, 4, 2, ...misses(17)])).toBe(9);
  expect(score(Array(20).fill(4))).toBe(80);
});

test("A spare earns the next roll as a bonus", () => {
  expect(score([6, 4, 3, 2, ...misses(16)])).toBe(18);
  expect(score([0, 10, 3, 2, ...misses(16)])).toBe(18);
});

test("Ten pins across two frames are not a spare", () => {
  expect(score([1, 6, 4, 3, ...misses(16)])).toBe(14);
});

test("Every spare earns its own bonus", () => {
  expect(score([6, 4, 7, 3, 2, 1, ...misses(14)])).toBe(32);
  expect(score([...misses(16), 5, 5, 3, 4])).toBe(20);
});
