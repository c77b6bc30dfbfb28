// Completes a chapter of which a student handed in only what they wrote. Reference code is never added.
import type { Listing } from "../../book/book.ts";
import { type Chapter, currentStep, handout, type Step } from "../../book/chapter.ts";
import { readChapter } from "../../book/steps.ts";
import { type Files, overlay, pick } from "../../files/files.ts";

const chapters = new WeakMap<Listing, Chapter>();

function chapterOf(listing: Listing): Chapter {
  const chapter = chapters.get(listing) ?? readChapter(listing);
  chapters.set(listing, chapter);
  return chapter;
}

export const firstHandOut = (listing: Listing): Files => handout(chapterOf(listing).steps[0]);

/** An open step's spec is theirs to rename or delete. */
const lasting = (step: Step): Files => pick(handout(step), (path) => step.kind !== "open" || path !== step.spec);

/** `isWhole` says that the files came in the chapter's own folder, where each step reached has left its spec. */
export function missingHandOuts(listing: Listing, files: Files, through: number, isWhole: boolean): Files {
  const chapter = chapterOf(listing);
  const missingFrom = (steps: readonly Step[]): Files =>
    pick(overlay(...steps.map(lasting)), (path) => !files.has(path));
  const reached = chapter.steps.slice(0, currentStep(chapter, files).number);
  const given = reached.filter(({ kind }) => kind === "given");
  if (given.every(({ spec }) => files.has(spec)) && (isWhole || given.length > 0))
    return isWhole ? new Map() : missingFrom(reached);
  // They wrote no spec for a given step, so nothing shows whether they got to the ones that come next.
  const ahead = chapter.steps.slice(reached.length, through);
  const end = ahead.findIndex(({ kind }) => kind !== "given");
  return missingFrom([...reached, ...(end < 0 ? ahead : ahead.slice(0, end))]);
}
