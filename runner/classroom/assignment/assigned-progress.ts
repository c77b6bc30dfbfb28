// A learner's progress beside their assignment, for the menu, the list and the UI.
import type { Book } from "../../book/book.ts";
import { type ChapterOverview, chapterOverviews } from "../../desk/overview.ts";
import { type Assignment, readAssignment } from "./assignment.ts";

export interface Overview {
  assignment?: Assignment;
  chapters: readonly ChapterOverview[];
}

export function overview(root: string, book: Book): Overview {
  const assignment = readAssignment(root, book);
  return { assignment, chapters: chapterOverviews(root, book, assignment?.chapters ?? []) };
}
