// The verdict table: the first row that has a problem gives the learner's task. It is pure.

import { passed } from "../engine/results.ts";
import type { Audit, Evidence, Work } from "./evidence/evidence.ts";
import { codeProblems } from "./explain/code-problems.ts";
import { counterexampleProblems } from "./explain/counterexample.ts";
import { withHabits } from "./explain/habits.ts";
import { mutantProblems } from "./explain/mutants.ts";
import { hasUnmetRule, nextTest, withoutRulesAhead } from "./explain/next-test.ts";
import { noOwnTest } from "./explain/own-tests.ts";
import { encodingProblems } from "./explain/places.ts";
import { signatureProblems } from "./explain/signatures.ts";
import { survivorProblems } from "./explain/survivors.ts";
import { testProblems } from "./explain/test-problems.ts";
import { ungradableImports } from "./explain/ungradable.ts";
import type { Phase, Problem, Task } from "./verdict.ts";

export interface Ruling {
  task: Task;
  phase: Phase;
  problems: readonly Problem[];
}

export function rule(evidence: Evidence): Ruling {
  const { audit, code, earlier, step } = evidence;
  const stepsBefore = evidence.chapter.steps.slice(0, step.number - 1);
  const unreadable = [...encodingProblems(evidence), ...ungradableImports(evidence)];
  const inOwnSpec = (problem: Problem): boolean =>
    step.kind !== "given" && problem.file?.endsWith(`/${step.spec}`) === true;
  const rows: [Phase, () => readonly Problem[]][] = [
    ["write-test", () => unreadable.filter(inOwnSpec)],
    ["make-it-pass", () => unreadable],
    ["write-test", () => (audit ? testProblems(evidence, audit) : [])],
    ["write-test", () => (step.kind === "open" ? noOwnTest(evidence) : [])],
    // A type that an earlier step got wrong shows up as errors in files that are right.
    ["make-it-pass", () => (code ? signatureProblems(evidence, code, stepsBefore, false) : [])],
    [
      "make-it-pass",
      () => (code ? codeProblems(evidence, hasUnmetRule(evidence) ? withoutRulesAhead(evidence, code) : code) : []),
    ],
    ["next-test", () => nextTest(evidence)],
    ["make-it-pass", () => (code ? signatureProblems(evidence, code, [...stepsBefore, step]) : [])],
    ["next-test", () => counterexampleProblems(evidence, evidence.counterexample)],
    ["strengthen-test", () => (audit ? survivorProblems(evidence, audit) : [])],
    // Some mutants change nothing, and in a dojo only the learner can tell which.
    [
      "strengthen-test",
      () => (evidence.chapter.dojo ? [] : mutantProblems(evidence, evidence.mutation?.survivors ?? [])),
    ],
    ["write-test", () => earlier.flatMap((old) => lookingBack(old, testProblems(evidence, old)))],
    ["strengthen-test", () => earlier.flatMap((old) => lookingBack(old, survivorProblems(evidence, old)))],
  ];
  for (const [phase, find] of rows) {
    const problems = withHabits(evidence, find());
    if (problems.length > 0) return { task: phase === "next-test" ? "make-it-pass" : phase, phase, problems };
  }
  const task =
    evidence.finished && !evidence.chapter.dojo && step.number === evidence.chapter.steps.length ? "done" : "refactor";
  return { task, phase: task, problems: [] };
}

function lookingBack({ step }: Audit, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({
    ...problem,
    earlierStep: step.number,
    message: `Before the chapter ends, every step's tests are checked again. Step ${step.number} needs another look.\n\n${problem.message}`,
  }));
}

/** The share of a step's planted bugs that its spec catches, or zero if the spec is not sound. */
export function testStrength(work: Work, audit: Audit): number {
  if (testProblems(work, audit).length > 0 || audit.bugs.length === 0) return 0;
  if (audit.onBefore && passed(audit.onBefore)) return 0;
  return audit.bugs.filter(({ result }) => !passed(result)).length / audit.bugs.length;
}
