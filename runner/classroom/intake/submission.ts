// Reads the assigned chapters out of one student's submission, and nothing else from it but a name.

import { zipSync } from "fflate";
import * as z from "zod/mini";
import type { Listing } from "../../book/book.ts";
import type { Assigned } from "../../desk/overview.ts";
import { JOURNAL_FILE } from "../../files/files.ts";
import { MAX_FILE_BYTES } from "../../files/folder.ts";
import { explainError, Refusal } from "../../files/refusal.ts";
import { decode } from "../../files/text.ts";
import { chaptersIn, isSolutions } from "./chapter-folders.ts";
import { type ChapterWork, readChapterFolder } from "./chapter-work.ts";
import { greenEntries, readGreens } from "./greens.ts";
import { OTHER_ARCHIVE, type Student } from "./roster.ts";
import { contentsOf, type FolderNode, isZip, type TreeNode } from "./tree.ts";
import { type OpenZip, openZip, ZIP_LIMITS } from "./zip.ts";

const SUBMISSION_FORMAT = 1;
const MANIFEST = "submission.json";
const MB = 1024 * 1024;
const MAX_FOLDERS_SEARCHED = 5000;
const manifestSchema = z.object({ format: z.number(), name: z.optional(z.string()) });

export interface Submission {
  /** The name that they gave to `kata submit`. */
  signedAs?: string;
  /** A chapter that could not be read has the reason in its place. */
  chapters: ReadonlyMap<string, ChapterWork | Refusal>;
  notes: readonly string[];
}

export function packSubmission(
  chapters: ReadonlyMap<string, ChapterWork>,
  name: string | undefined,
  assignment: string,
  assigned?: readonly Assigned[],
): Uint8Array {
  const manifest = {
    format: SUBMISSION_FORMAT,
    name,
    assignment,
    chapters: assigned?.map(({ listing, through }) => ({ name: listing.name, through })),
    at: new Date().toISOString(),
  };
  const greens = [...chapters].flatMap(([chapter, work]) => [...greenEntries(chapter, work)]);
  const entries = [...chapters].flatMap(([chapter, { files, journal }]) =>
    [...files, ...(journal ? [[JOURNAL_FILE, journal] as const] : [])].map(([path, bytes]) => [
      `chapters/${chapter}/${path}`,
      bytes,
    ]),
  );
  return zipSync({
    [MANIFEST]: Buffer.from(JSON.stringify(manifest, undefined, 2)),
    ...Object.fromEntries([...entries, ...greens]),
  });
}

const mayHoldWork = (node: TreeNode): boolean => node.kind !== "file" || isZip(node) || OTHER_ARCHIVE.test(node.name);

export async function readSubmission(
  student: Student,
  book: readonly Listing[],
  wanted: readonly string[],
): Promise<Submission> {
  const opened: OpenZip[] = [];
  const notes: string[] = [];
  const troubles: Refusal[] = [];
  const homes: { folder: FolderNode; path: string; chapters: Map<string, TreeNode> }[] = [];
  try {
    // Breadth first, so that the workbook nearest the top is the one that counts.
    const queue = student.parts
      .filter(mayHoldWork)
      .map((node) => ({ node, path: node.name, nesting: student.nesting }));
    for (const { node, path, nesting } of queue) {
      if (queue.length > MAX_FOLDERS_SEARCHED)
        throw new Refusal(
          `The submission has more than ${MAX_FOLDERS_SEARCHED} folders and zips to search, which is the limit.`,
        );
      const folder = await enter(node, nesting).catch(
        (error: unknown) => void troubles.push(new Refusal(explainError(error))),
      );
      if (!folder) continue;
      const chapters = chaptersIn(folder, book);
      if (chapters) homes.push({ folder, path, chapters });
      const inside = chapters ? [] : contentsOf(folder).filter((child) => !isSolutions(child) && mayHoldWork(child));
      queue.push(
        ...inside.map((child) => ({
          node: child,
          path: `${path}/${child.name}`,
          nesting: nesting + Number(isZip(node)),
        })),
      );
    }

    const chapters = new Map<string, ChapterWork | Refusal>();
    for (const name of wanted) {
      const [home, ...others] = homes.filter((candidate) => candidate.chapters.has(name));
      const folder = home?.chapters.get(name);
      if (others.length > 0)
        notes.push(`There are ${others.length + 1} copies of ${name}. The one in ${home?.path} was graded.`);
      const listing = book.find((chapter) => chapter.name === name);
      if (home && folder && listing)
        chapters.set(
          name,
          await readChapterFolder(folder, name, notes)
            .then(async (work) => ({ ...work, greens: await readGreens(home.folder, listing, work.files, notes) }))
            .catch((error) => (error instanceof Refusal ? error : Promise.reject(error))),
        );
    }
    if (chapters.size === 0)
      throw (
        troubles[0] ?? new Refusal(`No chapters were found: the submission has no folder for ${wanted.join(" or ")}.`)
      );
    return {
      chapters,
      notes: [...notes, ...troubles.map(({ message }) => message)].slice(0, 10),
      signedAs: homes[0] && (await signature(homes[0].folder)),
    };
  } finally {
    for (const zip of opened) zip.close();
  }

  async function enter(node: TreeNode, nesting: number): Promise<FolderNode> {
    if (node.kind === "folder") return node;
    if (node.kind === "link") throw new Refusal(`${node.name} is a symbolic link, and links are not followed.`);
    const { name } = node;
    if (!isZip(node)) throw new Refusal(`${name} is not a zip. Unpack it, and grade again.`);
    if (nesting >= ZIP_LIMITS.nesting)
      throw new Refusal(`${name} is nested too deep: the limit is ${ZIP_LIMITS.nesting} zips inside one another.`);
    const tooLarge = (): boolean => opened.reduce((sum, zip) => sum + zip.unpackedBytes, 0) > ZIP_LIMITS.unpackedBytes;
    if (!tooLarge()) opened.push(await openZip(node));
    const zip = opened.at(-1);
    if (!zip || tooLarge())
      throw new Refusal(
        `${name} is too large: it unpacks to more than ${ZIP_LIMITS.unpackedBytes / MB} MB, the limit for a submission.`,
      );
    if (zip.escaping.length > 0)
      notes.push(`${name} has entries that point outside it, such as ${zip.escaping[0]}. They were ignored.`);
    if (zip.children().length === 0) throw new Refusal(`${name} is an empty zip.`);
    return zip;
  }
}

async function signature(home: FolderNode): Promise<string | undefined> {
  const file = home.children().find(({ name }) => name === MANIFEST);
  if (file?.kind !== "file" || file.size > MAX_FILE_BYTES) return undefined;
  try {
    return (
      manifestSchema
        .parse(JSON.parse(decode(await file.read())))
        .name?.trim()
        .slice(0, 200) || undefined
    );
  } catch {
    // It is only a label.
    return undefined;
  }
}
