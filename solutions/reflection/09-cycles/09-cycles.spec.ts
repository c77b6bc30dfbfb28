import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("an object that contains itself is walked once", () => {
  const snake: Record<string, unknown> = { head: "hiss" };
  snake.tail = snake;

  expect(stringsIn(snake)).toEqual(["hiss"]);
});

test("the walk carries on after the field that closes a cycle", () => {
  const loop: Record<string, unknown> = { before: "start" };
  loop.self = loop;
  loop.after = "end";

  expect(stringsIn(loop)).toEqual(["start", "end"]);
});

test("a longer cycle is walked once", () => {
  const rock: Record<string, unknown> = { name: "rock" };
  const paper = { name: "paper", beats: rock };
  rock.beats = { name: "scissors", beats: paper };

  expect(stringsIn({ rock })).toEqual(["rock", "scissors", "paper"]);
});

test("a longer cycle is noticed after a nested object has ended", () => {
  const house: Record<string, unknown> = { name: "house", shed: {} };
  house.street = { next: house };

  expect(stringsIn(house)).toEqual(["house"]);
});

test("a cycle ends, however many containers it passes through", () => {
  const stops = new Map<string, unknown>();
  const line = { name: "circle", stops };
  stops.set("north", { name: "harbour", lines: new Set([line]) });

  expect(stringsIn({ line })).toEqual(["circle", "harbour"]);
});

test("an array that contains itself is walked once", () => {
  const stops: unknown[] = ["harbour"];
  stops.push(stops);

  expect(stringsIn(stops)).toEqual(["harbour"]);
});

test("a Map that contains itself is walked once", () => {
  const stops = new Map<string, unknown>([["north", "harbour"]]);
  stops.set("all", stops);

  expect(stringsIn(stops)).toEqual(["harbour"]);
});

test("a Set that contains itself is walked once", () => {
  const stops = new Set<unknown>(["harbour"]);
  stops.add(stops);

  expect(stringsIn(stops)).toEqual(["harbour"]);
});

test("a function that returns itself is walked once", () => {
  const echo = (): unknown => ["hello", echo];

  expect(stringsIn(echo)).toEqual(["hello"]);
});

test("an object that is reached by two paths is walked twice", () => {
  const home = { street: "Mill Lane" };
  const order = { billing: home, delivery: home };

  expect(stringsIn(order)).toEqual(["Mill Lane", "Mill Lane"]);
});
