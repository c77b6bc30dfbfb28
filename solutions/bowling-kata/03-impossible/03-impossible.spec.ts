import { expect, test } from "vitest";
import { score } from "./bowling.ts";

const misses = (count: number): number[] => Array(count).fill(0);

test("A roll must be a whole number from 0 to 10", () => {
  expect(() => score([11, 0, ...misses(18)])).toThrow(Error);
  expect(() => score([-1, 0, ...misses(18)])).toThrow(Error);
  expect(() => score([0, 2.5, ...misses(18)])).toThrow(Error);
  expect(() => score([Number.NaN, 0, ...misses(18)])).toThrow(Error);
  expect(() => score([...misses(18), 6, 4, 11])).toThrow(Error);
});

test("A frame cannot knock down more pins than are standing", () => {
  expect(() => score([6, 5, ...misses(18)])).toThrow(Error);
  expect(() => score([10, 6, 5, ...misses(16)])).toThrow(Error);
  expect(score([0, 6, 5, 0, ...misses(16)])).toBe(11);
});

test("An unfinished game has no score", () => {
  expect(() => score([])).toThrow(Error);
  expect(() => score(misses(18))).toThrow(Error);
  expect(() => score(misses(19))).toThrow(Error);
  expect(() => score([...misses(18), 6, 4])).toThrow(Error);
  expect(() => score([...misses(18), 10, 3])).toThrow(Error);
});

test("No roll can follow the end of the game", () => {
  expect(() => score(misses(21))).toThrow(Error);
  expect(() => score([10, ...misses(19)])).toThrow(Error);
  expect(() => score([...misses(18), 6, 4, 3, 0])).toThrow(Error);
  expect(() => score(Array(13).fill(10))).toThrow(Error);
});

test("Extra rolls get fresh pins only when all ten are down", () => {
  expect(() => score([...misses(18), 10, 6, 5])).toThrow(Error);
  expect(() => score([...misses(18), 10, 1, 10])).toThrow(Error);
  expect(score([...misses(18), 10, 6, 4])).toBe(20);
  expect(score([...misses(18), 10, 10, 6])).toBe(26);
  expect(score([...misses(18), 4, 6, 7])).toBe(17);
});
