// What a chapter is, and the code as it stands before and after each of its steps.

import { type Files, isScript, isSpec, overlay, pick } from "../files/files.ts";
import { Refusal } from "../files/refusal.ts";

export const STEP_KINDS = ["given", "write", "harden", "open"] as const;
export type StepKind = (typeof STEP_KINDS)[number];

/** A planted bug or a rewrite: the reference code with some files changed. */
export interface Variant {
  says: string;
  /** For a bug, what to try when it gets past the learner's tests. */
  advice?: string;
  /** For a bug, the number of the rule that it breaks. */
  rule?: number;
  changes: Files;
}

/** One line of a write step's test list, or one rule of an open step's ticket. */
export interface Rule {
  text: string;
  /** Words from the names of the reference tests that check it. */
  tests: readonly string[];
}

export interface Step {
  number: number;
  id: string;
  /** The step's folder, such as "06-overdraft". */
  folder: string;
  kind: StepKind;
  spec: string;
  /** Completes "missed … that refuses the exact balance". */
  subject: string;
  start: Files;
  solution: Files;
  /** Its generated checks and signatures, and the helpers that they share. */
  checks: Files;
  /** Specs of an open step that only the grader runs. */
  secrets: Files;
  /** Set on an open step that came in a pack: what was left out of it. */
  withheld?: { code: boolean; secrets: boolean };
  /** Files other than specs that are test code, from this step on. */
  testCode: readonly string[];
  /** Empty where the author wrote none. */
  list: readonly Rule[];
  /** Whether the learner's tests may use names that the lesson does not give. */
  ownNames: "allowed" | "refused";
  bugs: readonly Variant[];
  rewrites: readonly Variant[];
}

export interface Chapter {
  name: string;
  /** A practice folder, with no solution behind it. */
  dojo?: boolean;
  /** Set when it is graded: the only packages that its files may import. */
  packages?: readonly string[];
  /** Programs that its specs run, such as git. */
  commands: readonly string[];
  steps: readonly [Step, ...Step[]];
}

/** Every verdict asks for these many times over. */
const solved = new WeakMap<readonly Step[], Files[]>();

/** The whole folder once step `number` is solved: reference code and reference specs. */
export function after(steps: readonly Step[], number: number): Files {
  const known = solved.get(steps) ?? [];
  solved.set(steps, known);
  known[number] ??= overlay(...steps.slice(0, number).flatMap((step) => [step.start, step.solution]));
  return known[number];
}

/** The whole folder as step `number` begins. A given step hands out its reference spec. */
export function before(steps: readonly Step[], number: number): Files {
  const step = steps[number - 1];
  return overlay(after(steps, number - 1), step ? handout(step) : new Map());
}

export function handout(step: Step): Files {
  const spec = pick(step.solution, (path) => step.kind === "given" && path === step.spec);
  return overlay(spec, step.start);
}

/** On an open step the specs are the learner's to rename, so this file keeps their place too. */
export const placeFile = (folder: string): string => `${folder}.step`;

/** The specs in the folder say which step the learner is on. */
export function currentStep(chapter: Chapter, files: Files): Step {
  return (
    chapter.steps.findLast((step) => files.has(step.spec) || files.has(placeFile(step.folder))) ?? chapter.steps[0]
  );
}

export function lastStep(chapter: Chapter): Step {
  return chapter.steps.at(-1) ?? chapter.steps[0];
}

/** Whether the learner's spec for it is tried on our code, with our bugs. */
export const isAudited = ({ kind }: Step): boolean => kind === "write" || kind === "harden";

/** Whether our spec for it is run rule by rule. */
export const hasRules = ({ kind }: Step): boolean => kind === "write" || kind === "open";

/** Whether the step has the learner add to test code that earlier specs share, such as a contract suite. */
export const growsSharedTests = (step: Step): boolean =>
  step.testCode.some((path) => step.solution.has(path) && !step.start.has(path));

/** The number of the rule that a reference test checks, or 0. Where several rules name it, the longest match wins. */
export function ruleOfTest(list: readonly Rule[], name: string): number {
  const lengths = list.map(({ tests }) =>
    Math.max(0, ...tests.map((words) => (name.includes(words) ? words.length : 0))),
  );
  const longest = Math.max(0, ...lengths);
  return longest === 0 ? 0 : lengths.indexOf(longest) + 1;
}

/** False where the step's work is all in the tests. */
export const changesCode = ({ solution, testCode, withheld }: Step): boolean =>
  withheld?.code ?? [...solution.keys()].some((path) => isScript(path) && !isSpec(path) && !testCode.includes(path));

/** For whatever would show our code, or put it in the learner's folder, up to step `number`. */
export function requireReference({ name, steps }: Chapter, number: number): void {
  if (steps.slice(0, number).some(({ withheld }) => withheld))
    throw new Refusal(`${name} came in a pack, without its solution, so there is none to show, check or go on from.`);
}
