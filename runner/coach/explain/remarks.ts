// Things worth telling the learner that change no verdict.

import { after } from "../../book/chapter.ts";
import type { Outline } from "../../engine/compile/outline.ts";
import { OUTPUT_LIMIT } from "../../engine/limits.ts";
import { type Leftover, passed, type SpecResult } from "../../engine/results.ts";
import { type Files, isScript, isSource, isSpec, textOf } from "../../files/files.ts";
import { CONFLICT_CURE, conflictLine } from "../../files/text.ts";
import type { Evidence, Work } from "../evidence/evidence.ts";
import type { Task } from "../verdict.ts";
import { habitsIn } from "./habits.ts";
import { mutationRemarks } from "./mutants.ts";
import { isTestCode, shown } from "./places.ts";
import { hollowTest } from "./test-problems.ts";

const CURES: Record<Leftover["what"], string> = {
  server: "Close it, in `onTestFinished` for instance.",
  timer: "Clear it, or wait for it.",
  "fake timers": "Call `vi.useRealTimers()` in `afterEach`, or the next test in that file gets them too.",
};

/** The runs whose output is the learner's: their specs on their code, or else as far as the coach got. */
export function ownResults({ code, audit }: Evidence): SpecResult[] {
  if (code) return code.runs.filter(({ copy }) => copy === "own").map(({ result }) => result);
  return audit?.onReference ? [audit.onReference] : [];
}

export function remarksOn(
  evidence: Evidence,
  task: Task,
  outline: (source: string, name: string) => Outline,
): string[] {
  const { files, audit } = evidence;
  const remarks = mutationRemarks(evidence);
  const results = [
    ...ownResults(evidence),
    ...(evidence.code?.runs.filter(({ copy }) => copy === "book").map(({ result }) => result) ?? []),
  ];

  for (const path of files.keys()) {
    // A verdict on their test never looks at their code, so it would not mention these.
    const conflict =
      task === "write-test" && !isSpec(path) && isSource(path) && conflictLine(textOf(files, path) ?? "");
    if (conflict)
      remarks.push(
        `${shown(evidence, path)}:${conflict} has conflict markers, left by a merge or an update. ${CONFLICT_CURE}`,
      );
    const source = isSpec(path) ? (textOf(files, path) ?? "") : "";
    const habits = source && task !== "write-test" && task !== "make-it-pass" ? habitsIn(evidence, path) : [];
    remarks.push(...habits.map(({ message, advice }) => `${message} ${advice}`));
    const [line] = source.includes(".only") ? outline(source, path).only : [];
    if (line)
      remarks.push(
        `${shown(evidence, path)}:${line} has a stray \`test.only\`, which skips every other test in the file. Remove the \`.only\`.`,
      );
    if (/\.(test|spec)\.[cm]?[jt]sx?$/.test(path) && !isSpec(path))
      remarks.push(`${shown(evidence, path)} does not run. Specs in this workbook end in .spec.ts.`);
  }
  // A test that failed may not have reached its own tidying up.
  for (const { what, place, test } of ownResults(evidence)
    .filter(passed)
    .flatMap(({ leftovers }) => leftovers)) {
    const who =
      (test === undefined ? "A spec" : `The test "${test}"`) + (evidence.code ? "" : ", running on our code,");
    const where =
      place && (evidence.code || isSpec(place.file)) ? ` (${shown(evidence, place.file)}:${place.line})` : "";
    remarks.push(`${who} left ${what === "fake timers" ? "fake timers on" : `a ${what} open`}${where}. ${CURES[what]}`);
  }
  if (results.some(({ flooded }) => flooded)) {
    remarks.push(
      `Your code printed a flood of output. It was capped at ${OUTPUT_LIMIT.toLocaleString("en")} characters or 200 writes a spec.`,
    );
  }
  if (audit && audit.leftOut.length > 0 && task !== "write-test") {
    const [first, ...more] = audit.leftOut;
    const who = more.length > 0 ? `"${first}" and ${more.length} more use` : `"${first}" uses`;
    remarks.push(
      `${who} something that you added yourself, and so ${more.length > 0 ? "run" : "runs"} on your code only, and not on our planted bugs.`,
    );
  }
  const unfinished =
    task === "write-test" ? undefined : audit?.outline?.expectations.find(({ checks }) => checks === "unfinished");
  if (unfinished)
    remarks.push(
      `The \`expect(…)\` at ${shown(evidence, evidence.step.spec)}:${unfinished.line} has no matcher called on it, so it can never fail.`,
    );
  const hollow = task === "make-it-pass" && audit ? hollowTest(evidence, audit) : undefined;
  if (hollow) remarks.push(`${hollow.message} ${hollow.advice}`);
  if (task === "refactor") remarks.push(...anyRemark(evidence, outline));
  return [...new Set(remarks)].slice(0, 5);
}

/** Where no lesson gives the type, `any` breaks no rule, and is only something to tidy. Ours is not theirs to tidy. */
function anyRemark(work: Work, outline: (source: string, name: string) => Outline): string[] {
  const ours = after(work.chapter.steps, work.step.number);
  const lineIn = (files: Files, path: string): number | undefined => {
    const source = textOf(files, path) ?? "";
    return /\bany\b/.test(source) ? outline(source, path).anys[0] : undefined;
  };
  for (const path of [...work.files.keys()].filter(
    (path) => isScript(path) && !isSpec(path) && !isTestCode(work, path),
  )) {
    const line = lineIn(work.files, path);
    if (line && !lineIn(ours, path))
      return [
        `${shown(work, path)}:${line} has the type \`any\`, which turns the type checker off for that value. Give it its real type, or \`unknown\` and check it before use.`,
      ];
  }
  return [];
}
