import { overview } from "../classroom/assignment/assigned-progress.ts";
import { chapterToContinue } from "../desk/overview.ts";
import { pageWidth } from "../terminal/display.ts";
import { chapterRows, headingOf, renderAssignment } from "../terminal/overview-view.ts";
import { choose } from "../terminal/questions.ts";
import { type Context, print } from "./context.ts";

export function chooseChapter({ root, book }: Context): Promise<string | undefined> {
  const all = overview(root, book);
  const rows = chapterRows(all, pageWidth() - 6);
  const headings = all.chapters.map(headingOf);
  const choices = all.chapters.map(({ listing }, index) => ({
    title: rows[index] ?? "",
    value: listing.name,
    heading: headings[index] === headings[index - 1] ? undefined : headings[index],
  }));
  if (all.assignment) print([...renderAssignment(all, pageWidth()), ""]);
  return choose("Which chapter?", choices, chapterToContinue(all.chapters));
}
