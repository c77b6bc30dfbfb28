// A write step's test list, and which of its rules the learner's code keeps.

import { after, ruleOfTest } from "../../book/chapter.ts";
import type { Run, SpecJob } from "../../engine/engine.ts";
import { passed, type SpecResult } from "../../engine/results.ts";
import { isScript, overlay } from "../../files/files.ts";
import { underBookTests } from "./code-evidence.ts";
import { confirming } from "./confirm.ts";
import type { Audit, RuleEvidence, Work } from "./evidence.ts";
import type { ResultCache } from "./result-cache.ts";

/** Our spec for their step, on our code. */
export const referenceJob = ({ chapter, step }: Work): SpecJob => ({
  chapter,
  spec: step.spec,
  files: after(chapter.steps, step.number),
});

/** Where the author wrote no list, each reference test is a rule, and owns the bugs that it is first to catch. */
export async function readList(run: Run, results: ResultCache, work: Work): Promise<RuleEvidence[]> {
  const { step } = work;
  if (step.withheld) return step.list.map((rule) => ({ ...rule, bugs: [] }));
  const job = referenceJob(work);
  const { tests } = await results.recall(confirming(run), job, passed);
  const names = [...new Set(tests.filter(({ state }) => state === "pass" || state === "fail").map(({ name }) => name))];
  if (step.list.length > 0) {
    return step.list.map(({ text }, index) => ({
      text,
      tests: names.filter((name) => ruleOfTest(step.list, name) === index + 1),
      bugs: step.bugs.filter(({ rule }) => rule === index + 1),
    }));
  }
  const catchers: (string | undefined)[] = [];
  for (const { changes } of step.bugs) {
    const result = await results.recall(
      run,
      { ...job, files: overlay(job.files, changes), bail: true, limitMs: 1000 },
      () => true,
    );
    catchers.push(names.find((name) => name === culpritOf(result)) ?? names.at(-1));
  }
  return names.map((name) => ({
    text: name,
    tests: [name],
    bugs: step.bugs.filter((_, index) => catchers[index] === name),
  }));
}

/** The bugs of a rule that got past the learner's tests. Undefined if they have not been tried. */
export function survivorsOf({ bugs }: RuleEvidence, audit: Audit | undefined): Audit["bugs"] | undefined {
  return audit?.bugs.length
    ? audit.bugs.filter(({ variant, result }) => bugs.includes(variant) && passed(result))
    : undefined;
}

/** Our spec for their step, on their code. */
export function rulesJob(work: Work, skip: readonly string[] = []): SpecJob {
  const { chapter, step } = work;
  // Our spec imports the files of every rule, and a later rule's may not have been started.
  const unstarted = [...step.solution.keys()]
    .filter((path) => step.kind === "write" && isScript(path))
    .map((path) => [path, Buffer.alloc(0)] as const);
  return {
    chapter,
    files: overlay(new Map(unstarted), underBookTests(work).files),
    spec: step.spec,
    skip,
    bail: true,
    ours: true,
  };
}

/**
 * Stops at the first rule that is unmet, because a test for a rule far ahead may well hang on unfinished code.
 * After that one, it tries only the rules that the learner's tests have earned a tick for.
 * `begun` is the run of the whole `rulesJob`, if that is under way already.
 */
export async function tryRules(
  run: Run,
  work: Work,
  list: readonly RuleEvidence[],
  audit: Audit | undefined,
  begun?: Promise<SpecResult>,
): Promise<RuleEvidence[]> {
  const known = new Map<RuleEvidence, Partial<RuleEvidence>>();
  for (let open = list; open.length > 0; ) {
    const skip = list.filter((rule) => !open.includes(rule)).flatMap(({ tests }) => tests);
    const result = await (begun && open === list ? begun : run.spec(rulesJob(work, skip)));
    const passes = (name: string): boolean => result.tests.some((test) => test.name === name && test.state === "pass");
    const isTested = (rule: RuleEvidence): boolean => survivorsOf(rule, audit)?.length === 0;
    // A failure outside any test is put down to the rule that they would work on next.
    const unmet = passed(result)
      ? undefined
      : (open.find(({ tests }) => tests.includes(culpritOf(result) ?? "")) ??
        open.find((rule) => !isTested(rule)) ??
        open[0]);
    for (const rule of open.filter(({ tests }) => !unmet || tests.every(passes))) known.set(rule, { kept: true });
    if (!unmet) break;
    known.set(unmet, { kept: false, failure: result });
    const worthTrying = (rule: RuleEvidence): boolean => list.indexOf(rule) < list.indexOf(unmet) || isTested(rule);
    open = result.loadFailure ? [] : open.filter((rule) => !known.has(rule) && worthTrying(rule));
  }
  return list.map((rule) => ({ ...rule, ...known.get(rule) }));
}

const culpritOf = ({ stop, failures, unhandled }: SpecResult): string | undefined =>
  (stop ?? failures[0] ?? unhandled[0])?.test;
