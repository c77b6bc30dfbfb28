// The whole book with the learner's progress, assigned work first.
import type { Book, Listing } from "../book/book.ts";
import { type Progress, progressOf } from "../workspace/progress.ts";
import { chapterFolder } from "../workspace/workbook.ts";

export interface ChapterOverview {
  listing: Listing;
  progress: Progress;
  assigned?: { from?: number; through: number; points: number; left: number };
}

/** A chapter that has been assigned, from step `from` to step `through`. */
export interface Assigned {
  listing: Listing;
  from: number;
  through: number;
  points: number;
}

export function chapterOverviews(root: string, book: Book, set: readonly Assigned[]): ChapterOverview[] {
  return [...new Set([...set.map(({ listing }) => listing), ...book.chapters, ...book.dojos])].map((listing) => {
    const progress = progressOf(chapterFolder(root, listing.name), listing.stepFolders);
    const task = set.find((entry) => entry.listing === listing);
    const assigned = task && {
      ...(task.from > 1 && { from: task.from }),
      through: task.through,
      points: task.points,
      left: Math.max(0, task.through - Math.max(progress.completed, task.from - 1)),
    };
    return { listing, progress, assigned };
  });
}

/** The index of the chapter last worked on, or else of the first that is not done. Assigned work goes first. */
export function chapterToContinue(chapters: readonly ChapterOverview[]): number {
  const owed = chapters.filter(({ assigned }) => assigned?.left);
  const open = owed.length > 0 ? owed : chapters.filter(({ progress }) => progress.state !== "done");
  const [latest] = open
    .filter(({ progress }) => progress.state === "started")
    .sort((a, b) => b.progress.touched - a.progress.touched);
  const chosen = latest ?? open[0];
  return chosen ? chapters.indexOf(chosen) : 0;
}
