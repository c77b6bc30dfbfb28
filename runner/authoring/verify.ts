// Proves a chapter, by playing its reference solution through the same coach that a learner meets.

import { existsSync } from "node:fs";
import type { Listing } from "../book/book.ts";
import {
  after,
  before,
  type Chapter,
  changesCode,
  isAudited,
  requireReference,
  type Step,
  type Variant,
} from "../book/chapter.ts";
import { checkFile } from "../book/checks.ts";
import { readLesson, sectionOf } from "../book/lesson.ts";
import { readChapter } from "../book/steps.ts";
import type { Coach } from "../coach/coach.ts";
import { placeText, problemText, type Verdict } from "../coach/verdict.ts";
import { type Files, isSpec, overlay, pick } from "../files/files.ts";
import { Refusal, Refusals } from "../files/refusal.ts";
import { checkFaults } from "./check-faults.ts";
import { lessonFaults } from "./lesson-faults.ts";
import { listFaults } from "./list-faults.ts";

/** Each fault names a file and a cause. A chapter with none is fit. The book's own must have `hints` too. */
export async function verifyChapter(coach: Coach, listing: Listing, { hints = false } = {}): Promise<string[]> {
  let chapter: Chapter;
  try {
    chapter = readChapter(listing);
    requireReference(chapter, chapter.steps.length);
  } catch (error) {
    if (error instanceof Refusal) return error instanceof Refusals ? [...error.causes] : [error.message];
    throw error;
  }
  const faults = lessonFaults(listing, chapter, hints);
  const lesson = existsSync(listing.lessonFile) ? readLesson(listing) : undefined;
  for (const step of chapter.steps) {
    const played = await playFaults(coach, chapter, step);
    const checked =
      lesson && played.length === 0 ? await checkFaults(coach, chapter, step, sectionOf(lesson, step)) : [];
    const found = [...layoutFaults(chapter, step), ...played, ...checked];
    faults.push(...found.map((fault) => `solutions/${chapter.name}/${step.folder}/${fault}`));
  }
  if (faults.length > 0) return faults;
  for (const step of chapter.steps.filter(({ secrets }) => secrets.size > 0)) {
    const solved = overlay(after(chapter.steps, step.number), step.secrets);
    for (const problem of await coach.codeProblems(chapter, solved))
      faults.push(
        `solutions/${chapter.name}/${step.folder}: the reference fails a secret spec.\n${problemText(problem)}`,
      );
  }
  for (const { step, codePasses } of await coach.reportCard(chapter, before(chapter.steps, 1), chapter.steps.length)) {
    if (codePasses && step.kind !== "harden" && (step.kind !== "open" || changesCode(step))) {
      faults.push(
        `solutions/${chapter.name}/${step.folder}/${step.spec}: it passes on the untouched stub, which would earn marks for nothing.`,
      );
    }
  }
  return faults;
}

function layoutFaults({ steps }: Chapter, step: Step): string[] {
  const earlier = after(steps, step.number - 1);
  const faults = [...step.start.keys()]
    .filter((path) => earlier.has(path))
    .map(
      (path) =>
        `start/${path}: the learner has this file already, and a hand-out never replaces their work. Give it a new name.`,
    );
  for (const path of overlay(step.start, step.solution).keys()) {
    if (isSpec(path) && path !== step.spec && step.kind !== "open")
      faults.push(`${path}: a step has one spec, and this step's is ${step.spec}.`);
  }
  if (step.kind === "given" && step.start.has(step.spec))
    faults.push(`start/${step.spec}: a given step hands out its reference spec, so it has no other.`);
  if (step.number === 1 && isAudited(step))
    faults.push("step.yaml: a chapter begins with a given step, or an open one.");
  if (isAudited(step) && step.bugs.length === 0)
    faults.push(`step.yaml: a ${step.kind} step needs at least one planted bug.`);
  return faults;
}

async function playFaults(coach: Coach, chapter: Chapter, step: Step): Promise<string[]> {
  const solved = after(chapter.steps, step.number);
  const faults = await startFaults(coach, chapter, step);
  const end = await coach.verdict(chapter, solved);
  for (const problem of end.problems) {
    const checked = chapter.steps[(problem.earlierStep ?? step.number) - 1] ?? step;
    const file =
      problem.kind === "bug-survived" && step.kind !== "open"
        ? "step.yaml"
        : problem.counterexample !== undefined && checked === step
          ? checkFile(step)
          : step.spec;
    const where = problem.file ? ` (${placeText(problem.file.split("/").slice(2).join("/"), problem.line)})` : "";
    faults.push(
      `${file}: the reference solution gets "${problem.kind}"${where}. A learner would read:\n${problemText(problem)}`,
    );
  }
  faults.push(...end.remarks.map((remark) => `${step.spec}: ${remark}`));
  if (end.problems.length > 0) return faults;

  faults.push(...(await listFaults(coach, chapter, step)));
  for (const [name, variants] of [
    ["bug", step.bugs],
    ["rewrite", step.rewrites],
  ] as const) {
    for (const variant of variants) {
      const cause = await variantFault(coach, chapter, step, variant, name === "rewrite");
      if (cause) faults.push(`step.yaml: the ${name} "${variant.says}" ${cause}`);
    }
  }
  return faults;
}

async function startFaults(coach: Coach, chapter: Chapter, step: Step): Promise<string[]> {
  const start = before(chapter.steps, step.number);
  const verdict = await coach.verdict(chapter, start);
  const { task, problems } = verdict;
  if (step.kind === "given") {
    if (task !== "make-it-pass") return [`${step.spec}: it passes before the step, so the learner has nothing to do.`];
    if (problems.some(({ earlierStep }) => earlierStep))
      return [`start: handing it out breaks an earlier step. ${firstOf(verdict)}`];
    const onAssertion =
      problems.every(({ kind }) => kind === "test-failed") && (await failsOnAssertion(coach, chapter, start, step));
    return step.number > 1 || onAssertion
      ? []
      : [
          `${step.spec}: the first spec must type-check against the stub, and fail on an assertion. ${firstOf(verdict)}`,
        ];
  }
  if (step.kind === "open") {
    if (task === "refactor") return [`${step.spec}: it passes before the step, so the learner has nothing to do.`];
    return verdict.phase === "make-it-pass" ? [`start: what it hands out fails. ${firstOf(verdict)}`] : [];
  }
  if (step.kind === "write") {
    return problems[0]?.kind === "no-test"
      ? []
      : [`start/${step.spec}: it must load, and hold only test.todo. ${firstOf(verdict)}`];
  }
  if (task === "refactor")
    return [`start/${step.spec}: it already finishes the step, so the learner has nothing to do.`];
  const tests = pick(step.solution, (path) => path === step.spec || step.testCode.includes(path));
  const tested = await coach.verdict(chapter, overlay(start, tests));
  return tested.task === "make-it-pass"
    ? [`start: a harden step begins with working code, and this is not. ${firstOf(tested)}`]
    : [];
}

function failsOnAssertion(coach: Coach, chapter: Chapter, files: Files, { spec }: Step): Promise<boolean> {
  return coach.engine.run(async (run) => {
    const { failures } = await run.spec({ chapter, files, spec });
    return failures.length > 0 && failures.every(({ name }) => name === "AssertionError");
  });
}

/** A bug must be a mistake that compiles. A rewrite must be correct by every spec and check so far. */
async function variantFault(
  coach: Coach,
  chapter: Chapter,
  step: Step,
  variant: Variant,
  mustPass: boolean,
): Promise<string | undefined> {
  const files = overlay(after(chapter.steps, step.number), variant.changes);
  const faults = await coach.engine.checkTypes(files);
  if (faults === "gave-up") return "is too much for the type checker.";
  if (faults[0]) return `does not type-check: ${faults[0].file}:${faults[0].line}: ${faults[0].message}`;
  if (!mustPass) return undefined;
  const [problem] = await coach.codeProblems(chapter, files);
  return (
    problem &&
    `fails ${problem.counterexample === undefined ? "the book's tests" : "a generated check"}. A learner would read:\n${problemText(problem)}`
  );
}

function firstOf({ task, problems: [first] }: Verdict): string {
  return first ? `The coach says:\n${problemText(first)}` : `The coach says "${task}".`;
}
