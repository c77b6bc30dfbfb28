// The chapters and the progress in each, for the list and the menu.

import type { Overview } from "../classroom/assignment/assigned-progress.ts";
import { describeDue } from "../classroom/assignment/due.ts";
import type { ChapterOverview } from "../desk/overview.ts";
import { oneLine } from "../files/safe.ts";
import { count } from "../files/text.ts";
import { bar, columns, paint, stack, truncate, wrap } from "./paint.ts";

export function chapterRows({ chapters }: Overview, width: number): string[] {
  const rows = chapters.map((entry) => {
    const { state, step, steps, completed } = entry.progress;
    if (entry.listing.dojo) return [entry.listing.name, ...(width >= 60 ? [""] : []), paint.dim("dojo"), ""];
    return [
      entry.listing.name,
      ...(width >= 60 ? [bar(completed, steps, 10)] : []),
      state === "done"
        ? paint.green("done")
        : state === "new"
          ? paint.dim(count(steps, "step"))
          : `step ${step} of ${steps}`,
      owing(entry) ?? oneLine(entry.listing.title),
    ];
  });
  return columns(rows).map((row) => truncate(row, width));
}

function owing({ assigned, progress }: ChapterOverview): string | undefined {
  if (!assigned) return undefined;
  const part = assigned.from
    ? ` steps ${assigned.from} to ${assigned.through}`
    : assigned.through < progress.steps
      ? ` up to step ${assigned.through}`
      : "";
  return assigned.left > 0
    ? paint.yellow(`${assigned.left} left, assigned${part}`)
    : paint.green(`none left, assigned${part}`);
}

export function renderAssignment({ assignment, chapters }: Overview, width: number): string[] {
  if (!assignment) return [];
  const left = chapters.reduce((sum, { assigned }) => sum + (assigned?.left ?? 0), 0);
  const facts = [
    left > 0 ? `${count(left, "step")} left` : "all done: `npm run kata submit` hands it in",
    assignment.due && `due ${describeDue(assignment.due)}`,
  ];
  return wrap(`${paint.bold(oneLine(assignment.title))}\n${facts.filter(Boolean).join(" · ")}`, width);
}

/** The heading that a row stands under. The book's chapters, and whatever is assigned, have none. */
export const headingOf = ({ listing, assigned }: ChapterOverview): string =>
  assigned ? "" : listing.dojo ? "Your dojos" : listing.kata ? "Open katas: you design, from a ticket" : "";

export function renderOverview(all: Overview, width: number): string[] {
  const rows = chapterRows(all, width);
  const assigned = all.assignment?.chapters.length ?? 0;
  const groups = [...new Set(all.chapters.map(headingOf))].map((heading) => [
    ...(heading ? [truncate(paint.bold(heading), width)] : []),
    ...rows.filter((_, index) => index >= assigned && all.chapters.map(headingOf)[index] === heading),
  ]);
  return stack(renderAssignment(all, width), rows.slice(0, assigned), ...groups);
}
