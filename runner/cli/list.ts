import { overview } from "../classroom/assignment/assigned-progress.ts";
import { pageWidth } from "../terminal/display.ts";
import { renderOverview } from "../terminal/overview-view.ts";
import type { Action } from "./action.ts";
import { openWorkbook, print } from "./context.ts";

export const run: Action = async (_words, { json }) => {
  const { root, book } = openWorkbook();
  const all = overview(root, book);
  for (const { message } of book.unreadable.values()) process.stderr.write(`${message}\n`);
  const chapters = all.chapters.map(
    ({ listing: { name, title, kata, dojo }, progress: { state, step, steps }, assigned }) => ({
      name,
      title,
      state,
      step,
      steps,
      assigned,
      ...(kata && { kata }),
      ...(dojo && { dojo }),
    }),
  );
  const assignment = all.assignment && { title: all.assignment.title, due: all.assignment.due?.text };
  print(json ? JSON.stringify({ assignment, chapters }) : renderOverview(all, pageWidth()));
  return 0;
};
