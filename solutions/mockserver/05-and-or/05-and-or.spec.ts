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

test.each([
  { answers: [true], all: true, any: true },
  { answers: [false], all: false, any: false },
  { answers: [true, true, true], all: true, any: true },
  { answers: [false, true, true], all: false, any: true },
  { answers: [true, true, false], all: false, any: true },
  { answers: [true, false, false], all: false, any: true },
  { answers: [false, false, true], all: false, any: true },
  { answers: [false, false, false], all: false, any: false },
])("given $answers, and is $all, or is $any", async ({ answers, all, any }) => {
  for (const conditions of [answers.map(now), answers.map(later)]) {
    expect(await and(...conditions)(order())).toBe(all);
    expect(await or(...conditions)(order())).toBe(any);
  }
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
