import { expect, test } from "vitest";
import { scoreCard } from "./bowling.ts";

const misses = (count: number): number[] => Array(count).fill(0);

test("Before the first roll, the card is empty", () => {
  expect(scoreCard([])).toEqual([]);
});

test("Each frame shows its rolls and the running total", () => {
  expect(scoreCard([3, 4])).toEqual([{ rolls: [3, 4], total: 7 }]);
  expect(scoreCard([0, 0, 3, 4, 2, 6])).toEqual([
    { rolls: [0, 0], total: 0 },
    { rolls: [3, 4], total: 7 },
    { rolls: [2, 6], total: 15 },
  ]);
});

test("A frame that is half played has no total yet", () => {
  expect(scoreCard([3, 4, 2])).toEqual([
    { rolls: [3, 4], total: 7 },
    { rolls: [2], total: null },
  ]);
  expect(scoreCard([0])).toEqual([{ rolls: [0], total: null }]);
});

test("A spare or a strike has no total until its bonus is rolled", () => {
  expect(scoreCard([6, 4])).toEqual([{ rolls: [6, 4], total: null }]);
  expect(scoreCard([6, 4, 0])).toEqual([
    { rolls: [6, 4], total: 10 },
    { rolls: [0], total: null },
  ]);
  expect(scoreCard([10, 3])).toEqual([
    { rolls: [10], total: null },
    { rolls: [3], total: null },
  ]);
  expect(scoreCard([10, 3, 4])).toEqual([
    { rolls: [10], total: 17 },
    { rolls: [3, 4], total: 24 },
  ]);
  expect(scoreCard([10, 10, 10])).toEqual([
    { rolls: [10], total: 30 },
    { rolls: [10], total: null },
    { rolls: [10], total: null },
  ]);
});

test("The tenth frame holds its extra rolls, and waits for them", () => {
  expect(scoreCard([...misses(18), 3, 4]).slice(9)).toEqual([
    { rolls: [3, 4], total: 7 },
  ]);
  expect(scoreCard([...misses(18), 6, 4]).slice(9)).toEqual([
    { rolls: [6, 4], total: null },
  ]);
  expect(scoreCard([...misses(18), 6, 4, 3]).slice(9)).toEqual([
    { rolls: [6, 4, 3], total: 13 },
  ]);
  expect(scoreCard([...misses(18), 10, 10]).slice(9)).toEqual([
    { rolls: [10, 10], total: null },
  ]);
  expect(scoreCard([...misses(18), 10, 10, 10]).slice(9)).toEqual([
    { rolls: [10, 10, 10], total: 30 },
  ]);
});

test("Impossible rolls are refused, even in an unfinished game", () => {
  expect(() => scoreCard([11])).toThrow(Error);
  expect(() => scoreCard([-1])).toThrow(Error);
  expect(() => scoreCard([6, 5])).toThrow(Error);
  expect(() => scoreCard([...misses(18), 10, 6, 5])).toThrow(Error);
  expect(() => scoreCard(misses(21))).toThrow(Error);
});
