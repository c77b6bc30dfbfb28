// A generated check's smallest failing case, put to the learner as their next test.
import type { Failure, Stop } from "../../engine/results.ts";
import type { Counterexample, Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { at, codeFile, isTestCode, shown, testHomes } from "./places.ts";
import { headline, quote } from "./run-failures.ts";

const STOPS: Record<Stop["cause"], string> = {
  "endless-loop": "It runs without end, and had to be stopped.",
  "never-settles": "It goes on waiting, and never settles.",
  "too-slow": "It is far too slow, and had to be stopped. Does it wait in real time?",
  memory: "It takes more and more memory, and had to be stopped.",
  exit: "It ends the process that runs the tests.",
};

const whatItDid = (failure: Failure): string =>
  failure.name === "Broken" ? failure.message : `It throws ${headline(failure)}`;

export function counterexampleProblems(work: Work, found: Counterexample | undefined): Problem[] {
  if (!found) return [];
  const { step, rule, ruleNumber, scenario, stop, failure } = found;
  const earlier = step.number < work.step.number;
  const did = stop ? STOPS[stop.cause] : failure ? whatItDid(failure) : "";
  const story = [scenario.length > 0 ? `Try this case:${quote(scenario.join("\n"))}` : "", did];
  const place = failure?.places.find(({ file }) => work.files.has(file) && !isTestCode(work, file));
  const file = codeFile(work, step.spec);
  const advice = `Add it as a test to ${testHomes(work, step)}, and watch it fail.`;
  const lead = `This rule${earlier ? ` from step ${step.number}` : ""} does not hold in every case yet:${quote(rule)}`;
  return [
    {
      kind: stop ? "timeout" : "test-failed",
      message: [rule ? lead : "", ...story].filter(Boolean).join("\n\n"),
      counterexample: story.filter(Boolean).join("\n\n"),
      expected: failure?.expected,
      received: failure?.received,
      advice,
      // On a screen with the list, its arrow names the rule.
      ...(ruleNumber && !earlier && step.kind === "write" && { ask: advice }),
      again: true,
      rule: ruleNumber,
      ...(earlier && { earlierStep: step.number }),
      ...(place ? at(work, place) : { file: file && shown(work, file) }),
    },
  ];
}
