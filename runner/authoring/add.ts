// `kata add`: installs a pack. It writes only inside that chapter's two folders, and never over anybody's work.
import { existsSync, lstatSync, mkdirSync, mkdtempSync, renameSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { type Book, findChapter, readBook, requireName } from "../book/book.ts";
import { readChapter } from "../book/steps.ts";
import type { FolderNode } from "../classroom/intake/tree.ts";
import { onDisk } from "../classroom/intake/tree.ts";
import { openZip } from "../classroom/intake/zip.ts";
import { Desk } from "../desk/desk.ts";
import { tidyAway, whenFree } from "../files/busy.js";
import { type Files, LESSON_FILE, pick, textOf } from "../files/files.ts";
import { MAX_CHAPTER_MB } from "../files/fixtures.ts";
import { isWork, writeFolder } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { copyLesson } from "../workspace/lesson-copies.ts";
import { chapterFolder } from "../workspace/workbook.ts";
import { PACK_FORMAT, PACK_MANIFEST } from "./pack.ts";

/** It shows that solutions/<name> came from a pack, and so is nobody's own writing. */
const MARK = ".pack.json";
const manifestSchema = z.object({ format: z.number(), name: z.string() });

export interface Added {
  name: string;
  updated: boolean;
  lessonKept: boolean;
}

export async function addPack(root: string, book: Book, file: string, reserved: readonly string[]): Promise<Added> {
  const files = await readPack(file);
  const name = nameIn(files, reserved);
  const [solution, folder] = [join(root, "solutions", name), chapterFolder(root, name)];
  const updated = existsSync(join(solution, MARK));
  const present = [`solutions/${name}`, `chapters/${name}`].find((path) =>
    lstatSync(join(root, path), { throwIfNoEntry: false }),
  );
  if (present && !updated)
    throw new Refusal(`${present} exists already, and has been left alone. To add this chapter, move that away first.`);
  if (!updated && book.chapters.some((other) => other.name === name && !other.kata))
    throw new Refusal(`"${name}" is one of the book's own chapters. Ask for a pack with another name.`);

  // It is tried out at one side, so that a damaged pack leaves nothing behind.
  mkdirSync(join(root, ".kata"), { recursive: true });
  const draft = mkdtempSync(join(root, ".kata", "add-"));
  try {
    const steps = [...pick(files, (path) => path.startsWith("solution/"))];
    const contents = new Map(steps.map(([path, bytes]) => [path.slice("solution/".length), bytes]));
    writeFolder(join(draft, "solutions", name), contents.set(MARK, Buffer.from(`{ "format": ${PACK_FORMAT} }\n`)));
    readChapter(findChapter(readBook([draft]), name));
    mkdirSync(join(root, "solutions"), { recursive: true });
    if (updated) whenFree(() => renameSync(solution, join(draft, "old")));
    whenFree(() => renameSync(join(draft, "solutions", name), solution));
  } finally {
    tidyAway(draft);
  }
  new Desk(root, findChapter(readBook([root]), name)).layOut();
  return { name, updated, lessonKept: copyLesson(folder, files.get(LESSON_FILE) ?? Buffer.alloc(0)) === "edited" };
}

function nameIn(files: Files, reserved: readonly string[]): string {
  let manifest: z.infer<typeof manifestSchema>;
  try {
    manifest = manifestSchema.parse(JSON.parse(textOf(files, PACK_MANIFEST) ?? ""));
  } catch {
    throw new Refusal("That file was not made by `kata pack`, or is damaged. Nothing was added.");
  }
  if (manifest.format > PACK_FORMAT)
    throw new Refusal("That pack was made by a newer version of Kata Workbook. Update the workbook to add it.");
  requireName(manifest.name, "chapter", reserved);
  return manifest.name;
}

async function readPack(file: string): Promise<Files> {
  const node = onDisk(file);
  if (node.kind !== "file") throw new Refusal(`${node.name} is not a file. Name the one that \`kata pack\` wrote.`);
  const zip = await openZip(node);
  const files = new Map<string, Buffer>();
  const stray = (path: string): Refusal =>
    new Refusal(`${node.name} has an entry that does not belong in a chapter: ${path}. Nothing was added.`);
  const read = async (folder: FolderNode, prefix: string): Promise<void> => {
    for (const child of folder.children()) {
      const path = prefix + child.name;
      if (child.kind === "link" || /[\\:]/.test(child.name)) throw stray(path);
      if (child.kind === "folder") await read(child, `${path}/`);
      else if (isWork(path) || path === LESSON_FILE) files.set(path, await child.read());
    }
  };
  try {
    if (zip.escaping[0] !== undefined) throw stray(zip.escaping[0]);
    if (zip.unpackedBytes > MAX_CHAPTER_MB * 1024 * 1024)
      throw new Refusal(`${node.name} unpacks to more than ${MAX_CHAPTER_MB} MB, the limit for a chapter.`);
    await read(zip, "");
    return files;
  } finally {
    zip.close();
  }
}
