// Whether chapters/<name>/ is still what step 1 hands out. An author edits solutions/, and easily forgets this copy.
import { dirname } from "node:path";
import type { Listing } from "../book/book.ts";
import { before, type Chapter } from "../book/chapter.ts";
import { textOf } from "../files/files.ts";
import { readFolder } from "../files/folder.ts";

export function driftFromStepOne(listing: Listing, { steps }: Chapter): string[] {
  const [wanted, found] = [before(steps, 1), readFolder(dirname(listing.lessonFile))];
  // A folder with only its lesson in it is laid out when it is first opened.
  if (found.size === 0) return [];
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((path) => {
    if (textOf(wanted, path) === textOf(found, path)) return [];
    return `${path} ${!found.has(path) ? "is missing" : wanted.has(path) ? "differs" : "is extra"}`;
  });
}
