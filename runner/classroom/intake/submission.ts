// Packs a student's assigned chapters, and reads them out of whatever they handed in.

import { zipSync } from "fflate";
import type { Listing } from "../../book/book.ts";
import type { Assigned } from "../../desk/overview.ts";
import { isScript, JOURNAL_FILE, overlay, pick } from "../../files/files.ts";
import { Refusal } from "../../files/refusal.ts";
import type { Assignment } from "../assignment/assignment.ts";
import { type ChapterWork, readChapterFolder } from "./chapter-work.ts";
import { type Copy, withCopies } from "./copies.ts";
import { greenEntries, readGreens } from "./greens.ts";
import { missingHandOuts } from "./hand-outs.ts";
import { withFirstNames, withoutStrangers } from "./loose-files.ts";
import { MANIFEST, madeForAnother, manifestText } from "./manifest.ts";
import { someOf } from "./names.ts";
import { type Choice, chooseCopy } from "./newest.ts";
import type { Student } from "./student.ts";

const MAX_NOTES = 10;

export interface Submission {
  /** A chapter that could not be read has the reason in its place. */
  chapters: ReadonlyMap<string, ChapterWork | Refusal>;
  notes: readonly string[];
  /** When `kata submit` made it. */
  at?: number;
  /** The assignment that it was made for, if that is another. */
  madeFor?: string;
}

export function packSubmission(
  chapters: ReadonlyMap<string, ChapterWork>,
  name: string | undefined,
  assignment: string,
  assigned?: readonly Assigned[],
): Uint8Array {
  const greens = [...chapters].flatMap(([chapter, work]) => [...greenEntries(chapter, work)]);
  const entries = [...chapters].flatMap(([chapter, { files, journal }]) =>
    [...files, ...(journal ? [[JOURNAL_FILE, journal] as const] : [])].map(([path, bytes]) => [
      `chapters/${chapter}/${path}`,
      bytes,
    ]),
  );
  return zipSync({
    [MANIFEST]: Buffer.from(manifestText(name, assignment, assigned)),
    ...Object.fromEntries([...entries, ...greens]),
  });
}

/** Without an `assignment`, every step of the `wanted` chapters counts. */
export function readSubmission(
  student: Student,
  book: readonly Listing[],
  wanted: readonly string[],
  assignment?: Assignment,
): Promise<Submission> {
  const listings = wanted.flatMap((name) => book.filter((listing) => listing.name === name));
  const wantedFirst = [...new Set([...listings, ...book])];
  return withCopies(student, wantedFirst, async ({ copies, notes, troubles }) => {
    const chapters = new Map<string, ChapterWork | Refusal>();
    const graded: Copy[] = [];
    for (const listing of listings) {
      const choice = await chooseCopy(copies, listing);
      if (!choice) continue;
      if (choice.note) notes.push(choice.note);
      graded.push(choice.copy);
      const through = assignment?.chapters.find((entry) => entry.listing.name === listing.name)?.through;
      const work = readChoice(choice, listing, through ?? listing.stepFolders.length, notes);
      chapters.set(
        listing.name,
        await work.catch((error) => (error instanceof Refusal ? error : Promise.reject(error))),
      );
    }

    const manifests = (graded.length > 0 ? graded : copies).flatMap(({ manifest }) => manifest ?? []);
    // Where each chapter came in a zip of its own, one that was made for all of them is not to be expected.
    const [manifest, ...others] = new Set(manifests);
    const madeFor = assignment && manifest && others.length === 0 ? madeForAnother(manifest, assignment) : undefined;
    const warning =
      madeFor === undefined
        ? []
        : [`This was made for another assignment, ${madeFor}, and not for "${assignment?.title}".`];
    if (chapters.size === 0)
      throw troubles[0] ?? new Refusal([nothingFound(student, wanted, copies), ...warning].join(" "));
    const all = [...warning, ...new Set(notes), ...troubles.map(({ message }) => message)];
    return { chapters, notes: all.slice(0, MAX_NOTES), at: manifest?.at, madeFor };
  });
}

function nothingFound({ entered, parts }: Student, wanted: readonly string[], copies: readonly Copy[]): string {
  if (entered && copies.length === 0)
    return `No chapters were found: they handed in ${entered === "text" ? "a text entry" : entered}, which has to be marked by hand.`;
  if (parts.length === 0) return "No chapters were found: the download has no files for them.";
  const others = [
    ...new Set(copies.filter(({ kind }) => kind !== "unsure").flatMap(({ chapters }) => [...chapters.keys()])),
  ];
  return `No chapters were found: the submission has no folder for ${wanted.join(" or ")}.${others.length > 0 ? ` It has ${someOf(others)}.` : ""}`;
}

async function readChoice(
  { copy, patch }: Choice,
  listing: Listing,
  through: number,
  notes: string[],
): Promise<ChapterWork> {
  const { files: own, journal } = await readCopy(copy, listing, notes);
  const greens = await readGreens(copy.folder, listing, own, notes);
  const loose = patch ? (await readCopy(patch, listing, notes)).files : new Map<string, Buffer>();
  const changes = pick(loose, (path) => isScript(path) && !loose.get(path)?.equals(own.get(path) ?? Buffer.alloc(0)));
  if (changes.size > 0)
    notes.push(
      `The loose files beside ${copy.path} were graded with it, in place of its own: ${someOf([...changes.keys()])}.`,
    );
  const files = overlay(own, changes);
  // `submit` showed a score for exactly these files.
  if (copy.manifest && copy.kind === "workbook" && changes.size === 0) return { files, journal, greens };
  const missing = missingHandOuts(listing, files, through, copy.kind === "workbook" || journal !== undefined);
  if (missing.size > 0)
    notes.push(`Files that ${listing.name} hands out were missing, and were added: ${someOf([...missing.keys()])}.`);
  return { files: overlay(missing, files), journal, greens };
}

async function readCopy({ kind, chapters }: Copy, listing: Listing, notes: string[]): Promise<ChapterWork> {
  const folder = chapters.get(listing.name);
  const work = folder ? await readChapterFolder(folder, listing.name, notes) : { files: new Map() };
  if (kind === "workbook" || kind === "bare") return work;
  const files = withFirstNames(work.files, listing, notes);
  return { ...work, files: chapters.size > 1 ? withoutStrangers(files, listing) : files };
}
