import { expect, test } from "vitest";
import type { Condition } from "./condition.ts";
import { and, or } from "./logic.ts";
import { bodyContains } from "./matchers.ts";
import { requestTo } from "./request-to.ts";

const now = (answer: boolean): Condition => {
  return () => answer;
};

const later = (answer: boolean): Condition => {
  return async () => answer;
};

const order = () => requestTo("/", { method: "POST", body: "tea and toast" });

const cases = [
  { answers: [true], all: true, any: true },
  { answers: [false], all: false, any: false },
  { answers: [true, true, true], all: true, any: true },
  { answers: [false, true, true], all: false, any: true },
  { answers: [true, true, false], all: false, any: true },
  { answers: [true, false, false], all: false, any: true },
  { answers: [false, false, true], all: false, any: true },
  { answers: [false, false, false], all: false, any: false },
];

test.each(cases)("given $answers at once, and is $all", async (row) => {
  const condition = and(...row.answers.map(now));

  expect(await condition(order())).toBe(row.all);
});

test.each(cases)("given $answers later, and is $all", async (row) => {
  const condition = and(...row.answers.map(later));

  expect(await condition(order())).toBe(row.all);
});

test.each(cases)("given $answers at once, or is $any", async (row) => {
  const condition = or(...row.answers.map(now));

  expect(await condition(order())).toBe(row.any);
});

test.each(cases)("given $answers later, or is $any", async (row) => {
  const condition = or(...row.answers.map(later));

  expect(await condition(order())).toBe(row.any);
});

test("two conditions can look at one body", async () => {
  const both = and(bodyContains("tea"), bodyContains("toast"));
  const either = or(bodyContains("coffee"), bodyContains("toast"));

  expect(await both(order())).toBe(true);
  expect(await either(order())).toBe(true);
});

test("bodyContains leaves the body for whoever comes next", async () => {
  const request = order();

  await bodyContains("tea")(request);

  expect(await request.text()).toBe("tea and toast");
});
