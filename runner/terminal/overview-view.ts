// The chapters and the progress in each, for the list and the menu.
import type { Overview } from "../classroom/overview.ts";
import { bar, columns, paint, truncate } from "./paint.ts";
import { oneLine } from "./safe.ts";

export function chapterRows({ chapters }: Overview, width: number): string[] {
  const rows = chapters.map(({ listing, progress: { state, step, steps, completed } }) => [
    listing.name,
    ...(width >= 60 ? [bar(completed, steps, 10)] : []),
    state === "done" ? paint.green("done") : state === "new" ? paint.dim(`${steps} steps`) : `step ${step} of ${steps}`,
    oneLine(listing.title),
  ]);
  return columns(rows).map((row) => truncate(row, width));
}

export function renderOverview(all: Overview, width: number): string[] {
  return chapterRows(all, width);
}
