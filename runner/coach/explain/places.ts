// Says where a problem is, in the learner's own files.

import { after, type Step } from "../../book/chapter.ts";
import type { Place } from "../../engine/results.ts";
import { type Files, isScript, isSnapshot, isSource, isSpec, textOf } from "../../files/files.ts";
import { misencoding } from "../../files/text.ts";
import type { Copy, Work } from "../evidence/evidence.ts";
import type { Excerpt, Problem } from "../verdict.ts";
import { quoteBookTest } from "./book-excerpt.ts";

export type Where = Pick<Problem, "file" | "line" | "excerpt" | "bookTest">;

export const shown = (work: Work, path: string): string => `chapters/${work.chapter.name}/${path}`;

export const isTestCode = ({ step }: Work, path: string): boolean =>
  isSpec(path) || isSnapshot(path) || step.testCode.includes(path);

/** Where a new test goes. If the step is about shared test code, such as a contract, it may belong there. */
export const testHomes = (work: Work, step: Step): string =>
  step.kind === "open" && !work.files.has(step.spec)
    ? "one of your specs"
    : [...step.testCode.filter((path) => step.solution.has(path)), step.spec]
        .map((path) => shown(work, path))
        .join(" or ");

export function at(work: Work, place: Partial<Place> | undefined): Where {
  if (!place?.file) return {};
  return { file: shown(work, place.file), line: place.line, excerpt: excerpt(work.files, place) };
}

/** Our copy of a test is not in their folder, so it is quoted, and they are pointed at their code. */
export function locate(work: Work, copy: Copy, places: readonly Place[], spec: string): Where {
  const [first] = places;
  // A test helper only passes on the complaint. The line that called it is of more use.
  const outsideHelpers = places.find(({ file }) => !work.step.testCode.includes(file) || work.step.solution.has(file));
  if (copy === "own") return at(work, outsideHelpers ?? first ?? { file: spec });
  const inTests = places.filter(({ file }) => isTestCode(work, file));
  return {
    ...at(work, first && !isTestCode(work, first.file) ? first : { file: codeFile(work, spec) }),
    bookTest: quoteBookTest(after(work.chapter.steps, work.step.number), inTests),
  };
}

/** The file that a step is mostly about: one that it changes, or else the last one that any step changed. */
export function codeFile(work: Work, spec: string): string | undefined {
  const { steps } = work.chapter;
  const upTo = steps.findIndex((step) => step.spec === spec);
  return steps
    .slice(0, upTo < 0 ? work.step.number : upTo + 1)
    .flatMap((step) => [...step.start.keys(), ...step.solution.keys()])
    .findLast((path) => isScript(path) && !isTestCode(work, path) && work.files.has(path));
}

function excerpt(files: Files, { file = "", line }: Partial<Place>): Excerpt | undefined {
  const all = textOf(files, file)?.split("\n") ?? [];
  if (!line || !all[line - 1]?.trim()) return undefined;
  // A directive is about the line below it. Otherwise the line above is the better context.
  const first = all[line - 1]?.includes("@ts-expect-error") ? line : line - 1;
  const lines = [first, first + 1].map((number) => ({ number, text: all[number - 1] ?? "", marked: number === line }));
  return { lines: lines.filter(({ text }) => text.trim() !== "") };
}

/** Plain Vitest reads only UTF-8, and the runner must not pass what it would fail. */
export function encodingProblems(work: Work): Problem[] {
  return [...work.files].flatMap(([path, bytes]) => {
    const wrong = isSource(path) ? misencoding(bytes) : undefined;
    if (!wrong) return [];
    return {
      kind: "syntax-error",
      message: `${shown(work, path)} is saved as ${wrong.name}, which Vitest cannot read.`,
      advice: "Save it again as UTF-8. Most editors offer that under Save As, or in the status bar.",
      file: shown(work, path),
      line: wrong.line,
    };
  });
}
