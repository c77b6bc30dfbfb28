// Turns a chapter's progress and verdict into its sheet in Vitest UI.
import { before } from "../book/chapter.ts";
import { plainTitle } from "../book/lesson.ts";
import type { Overview } from "../classroom/assignment/assigned-progress.ts";
import { describeDue } from "../classroom/assignment/due.ts";
import type { Verdict } from "../coach/verdict.ts";
import type { Desk } from "../desk/desk.ts";
import type { ChapterOverview } from "../desk/overview.ts";
import type { Row, Sheet } from "../engine/dashboard.ts";
import { type Files, isSpec, textOf } from "../files/files.ts";
import { count } from "../files/text.ts";
import { mutantRows, stepRows, testRows } from "./step-rows.ts";

/** A verdict with the files that it is about, or why there is none. */
export type Standing = { verdict: Verdict; files: Files } | { trouble: string };

export function sheetFor(all: Overview, entry: ChapterOverview, desk: Desk, standing: Standing): Sheet {
  const { source, steps, extras } = contents(entry, desk, standing);
  // The UI sorts by name, and the number keeps the book's order.
  const name = `${String(all.chapters.indexOf(entry) + 1).padStart(2, "0")} ${entry.listing.name}`;
  if (!entry.assigned) return { name, source, rows: [...steps, ...extras] };
  const { from = 1, through } = entry.assigned;
  const green = "verdict" in standing && standing.verdict.problems.length === 0;
  const current = "verdict" in standing ? standing.verdict.step.number : entry.progress.step;
  const left = steps
    .slice(from - 1, through)
    .filter((row, index) => index + from > current - Number(!green) || hasFailure(row)).length;
  const due = all.assignment?.due ? `, due ${describeDue(all.assignment.due)}` : "";
  const title = `Assigned: ${left === 0 ? "all done" : `${count(left, "step")} left`}${due}`;
  return {
    name,
    source,
    rows: [
      ...steps.slice(0, from - 1),
      { title, rows: steps.slice(from - 1, through) },
      ...steps.slice(through),
      ...extras,
    ],
  };
}

const hasFailure = (row: Row): boolean => ("rows" in row ? row.rows.some(hasFailure) : row.state === "fail");

function contents(
  entry: ChapterOverview,
  desk: Desk,
  standing: Standing,
): { source: string; steps: Row[]; extras: Row[] } {
  const { chapter, lesson, folder } = desk;
  const titled = chapter.steps.map((step) => ({ step, title: `${step.number}. ${plainTitle(lesson, step)}` }));
  if ("trouble" in standing) {
    const fault = { name: "Cannot run", message: standing.trouble };
    const steps = titled.map(
      ({ step, title }): Row =>
        step.number === entry.progress.step ? { title, state: "fail", fault } : { title, state: "todo" },
    );
    return { source: "", steps, extras: [] };
  }
  const { verdict, files } = standing;
  // The page has one code view for a chapter, so their specs stand in it one after another, the current one first.
  const specs = [...files.keys()]
    .filter(isSpec)
    .sort((a, b) => Number(b === verdict.step.spec) - Number(a === verdict.step.spec));
  const texts = specs.map((spec) => `${textOf(files, spec)?.trimEnd()}\n\n// ▲ That was ${folder.shownAs}/${spec}\n\n`);
  const offsetOf = (spec: string): number => texts.slice(0, specs.indexOf(spec)).join("").split("\n").length - 1;

  const handed = before(chapter.steps, 1);
  const untouched =
    files.size === handed.size && [...handed.keys()].every((path) => textOf(files, path) === textOf(handed, path));
  const reached = untouched ? 0 : verdict.step.number;
  return {
    source: texts.join(""),
    steps: titled.map(
      ({ step, title }): Row =>
        step.number > reached
          ? { title, state: "todo" }
          : { title, rows: stepRows(verdict, step, offsetOf(step.spec)) },
    ),
    extras: [
      ...specs
        .filter((spec) => !chapter.steps.some((step) => step.spec === spec))
        .map((spec) => ({ title: spec, rows: testRows(verdict, spec, offsetOf(spec)) })),
      ...mutantRows(verdict),
    ],
  };
}
