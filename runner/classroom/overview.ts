// The whole book with the learner's progress, in the order that the menu, the list and the UI show it.
import type { Book, Listing } from "../book/book.ts";
import { type Progress, progressOf } from "../workspace/progress.ts";
import { chapterFolder } from "../workspace/workbook.ts";

export interface ChapterOverview {
  listing: Listing;
  progress: Progress;
}

export interface Overview {
  chapters: readonly ChapterOverview[];
}

export function overview(root: string, book: Book): Overview {
  return {
    chapters: book.chapters.map((listing) => ({
      listing,
      progress: progressOf(chapterFolder(root, listing.name), listing.stepFolders),
    })),
  };
}

/** The index of the chapter last worked on, or else of the first that is not done. */
export function chapterToContinue({ chapters }: Overview): number {
  const open = chapters.filter(({ progress }) => progress.state !== "done");
  const [latest] = open
    .filter(({ progress }) => progress.state === "started")
    .sort((a, b) => b.progress.touched - a.progress.touched);
  const chosen = latest ?? open[0];
  return chosen ? chapters.indexOf(chosen) : 0;
}
