import { expect, test } from "vitest";
import { emptyResult } from "../../engine/results.ts";
import { ruleAtHand } from "./next-test.ts";

/** Whether the code keeps each rule, and how many of its two bugs their tests catch. */
const STATES = { done: [true, 2], thin: [true, 1], untested: [true, 0], unmet: [false, 0] };

function evidenceOf(states) {
  const list = states.map((state) => ({ kept: STATES[state][0], bugs: [{}, {}] }));
  const bugs = list.flatMap((rule, index) =>
    rule.bugs.map((variant, at) => ({
      variant,
      result: { ...emptyResult(), failures: at < STATES[states[index]][1] ? [{}] : [] },
    })),
  );
  return { step: { kind: "write" }, list, audit: { bugs } };
}

test.each([
  ["thin unmet unmet", 1],
  ["untested unmet done", 1],
  ["thin unmet done", 2],
  ["done unmet done", 2],
])("with rules that are %s, the one at hand is %i", (states, number) => {
  expect(ruleAtHand(evidenceOf(states.split(" ")), false)).toBe(number);
});
