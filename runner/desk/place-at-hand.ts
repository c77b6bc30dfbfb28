// Where a learner would most likely want their editor to open.
import { codeFile, shown } from "../coach/explain/places.ts";
import type { Verdict } from "../coach/verdict.ts";
import { isSpec } from "../files/files.ts";
import type { Desk } from "./desk.ts";

/** The place that the verdict points at, or else the file that the task is about. */
export function placeAtHand(desk: Desk, { step, task, mutants, problems }: Verdict): { file: string; line: number } {
  const first = problems[0] ?? mutants?.survivors[0];
  const work = { chapter: desk.chapter, step, files: desk.files() };
  const named = [...work.files.keys()].some((path) => shown(work, path) === first?.file);
  if (named && first?.file) return { file: first.file, line: first.line ?? 1 };
  const aboutTests = task === "write-test" || task === "strengthen-test";
  const spec = work.files.has(step.spec) ? step.spec : ([...work.files.keys()].findLast(isSpec) ?? step.spec);
  return { file: shown(work, (aboutTests ? undefined : codeFile(work, step.spec)) ?? spec), line: 1 };
}
