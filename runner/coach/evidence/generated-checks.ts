// Tries the learner's code on the generated checks of one or more steps.
import type { Step } from "../../book/chapter.ts";
import { checkFile } from "../../book/checks.ts";
import type { Run, SpecJob } from "../../engine/engine.ts";
import { passed, type SpecResult } from "../../engine/results.ts";
import { type Files, filesOf, overlay } from "../../files/files.ts";
import { referenceCode, underBookTests } from "./code-evidence.ts";
import { controlled, ignoringUnhandled } from "./confirm.ts";
import type { Counterexample, Work } from "./evidence.ts";
import type { ResultCache } from "./result-cache.ts";

const ENTRY = "generated-checks.spec.ts";
/** A case that is known to hang need not be waited out in full again. */
const SECOND_LOOK_MS = 700;

export const hasChecks = (step: Step): boolean => step.checks.has(checkFile(step));

/** One spec that runs the checks of all these steps, since starting a spec costs as much as a step's checks do. */
export function checksJob(work: Work, code: Files, steps: readonly Step[], narrate = false): SpecJob {
  const entry = [
    'import { describe } from "vitest";',
    'import { narrate } from "kata/checks";',
    `narrate(${narrate});`,
    ...steps.map((step) => `describe("${step.number}", async () => void (await import("./${checkFile(step)}")));`),
  ];
  const checks = work.chapter.steps.map((step) => step.checks);
  return {
    chapter: work.chapter,
    spec: ENTRY,
    files: overlay(code, ...checks, filesOf({ [ENTRY]: entry.join("\n") })),
    bail: true,
  };
}

/** The first failure, in the order of the steps. */
export async function findCounterexample(
  run: Run,
  results: ResultCache,
  work: Work,
  steps: readonly Step[],
): Promise<Counterexample | undefined> {
  const code = underBookTests(work).files;
  const alone = (step: Step): SpecJob => checksJob(work, code, [step]);
  const due = steps.filter((step) => hasChecks(step) && !results.has(alone(step)));
  const [first] = due;
  if (!first) return undefined;

  const result = await controlled(ignoringUnhandled(run), referenceCode(work)).spec({
    ...checksJob(work, code, due),
    ours: true,
  });
  const [, number, rule = ""] = /^(\d+) > (.*)/s.exec((result.stop ?? result.failures[0])?.test ?? "") ?? [];
  if (passed(result)) {
    for (const step of due) results.keep(alone(step), result);
    return undefined;
  }
  const step = due.find((one) => one.number === Number(number)) ?? due.at(-1) ?? first;
  const listed = /^\d+$/.test(rule) ? step.list[Number(rule) - 1] : undefined;
  const told: SpecResult =
    result.stop && rule ? await run.spec({ ...checksJob(work, code, [step], true), limitMs: SECOND_LOOK_MS }) : result;
  return {
    step,
    rule: listed?.text ?? rule,
    ruleNumber: listed && Number(rule),
    scenario: (result.stop ? told.stop?.scenario?.split("\n") : result.failures[0]?.scenario) ?? [],
    stop: result.stop,
    failure: result.loadFailure ?? result.failures[0],
  };
}
