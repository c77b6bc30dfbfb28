// Reads and writes folders of files, within the limits of a chapter.

import {
  closeSync,
  fsyncSync,
  mkdirSync,
  opendirSync,
  openSync,
  readFileSync,
  renameSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { tidyAway, whenFree } from "./busy.js";
import { type Files, isSource, JOURNAL_FILE, LESSON_FILE } from "./files.ts";
import { errorCode, Refusal } from "./refusal.ts";

export const MAX_FILE_BYTES = 1024 * 1024;
export const MAX_FILES = 1000;

/** Hidden files, dependencies, and what editors, merges and file managers leave beside the code. */
const CLUTTER =
  /^\.|^#.*#$|~$|\.(sw[a-p]|bak|orig|tmp|crswap)$|___jb_\w+___$|^(4913|node_modules|__MACOSX|Thumbs\.db)$/;

/** Whether a path in a chapter's folder is the learner's work. The runner never changes the rest. */
export function isWork(path: string): boolean {
  return path !== LESSON_FILE && path !== JOURNAL_FILE && !path.split("/").some((name) => CLUTTER.test(name));
}

/** Too large a source file is refused. Any other large file, such as a picture, is passed over. */
export function fitsChapter(path: string, size: number, shownAs: string): boolean {
  if (size <= MAX_FILE_BYTES) return true;
  if (!isSource(path)) return false;
  throw new Refusal(`${shownAs}/${path} is over 1 MB, the limit for a source file. Shorten it or move it elsewhere.`);
}

export function tooManyFiles(shownAs: string): Refusal {
  return new Refusal(`${shownAs} holds more than 1,000 files, the limit for a chapter. Move the extra ones elsewhere.`);
}

export interface FolderOptions {
  /** How messages name the folder. */
  shownAs?: string;
  followLinks?: boolean;
}

/** The files and subfolders that count as work. A missing folder is an empty one. */
export function listFolder(
  folder: string,
  { shownAs = folder, followLinks = true }: FolderOptions = {},
): Map<string, Stats> {
  const found = new Map<string, Stats>();
  const visit = (prefix: string): void => {
    const entries = unlessMissing(() => opendirSync(join(folder, prefix)));
    if (!entries) return;
    try {
      for (let entry = entries.readSync(); entry; entry = entries.readSync()) {
        const path = prefix + entry.name;
        if (!isWork(path) || (entry.isSymbolicLink() && !followLinks)) continue;
        const stats = unlessMissing(() => whenFree(() => statSync(join(folder, path))));
        if (!stats) continue;
        // A link to a folder could lead anywhere, and a reset must never reach outside the chapter.
        if (entry.isDirectory() || (stats.isFile() && fitsChapter(path, stats.size, shownAs))) found.set(path, stats);
        if (found.size > MAX_FILES) throw tooManyFiles(shownAs);
        if (entry.isDirectory()) visit(`${path}/`);
      }
    } finally {
      entries.closeSync();
    }
  };
  visit("");
  return found;
}

export function readFolder(folder: string, options?: FolderOptions): Files {
  const files = new Map<string, Buffer>();
  for (const [path, stats] of [...listFolder(folder, options)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const bytes = stats.isFile() ? readIfThere(join(folder, path)) : undefined;
    if (bytes) files.set(path, bytes);
  }
  return files;
}

export function readIfThere(file: string): Buffer | undefined {
  return unlessMissing(() => whenFree(() => readFileSync(file)));
}

export function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** For scratch space and new folders, where a torn write harms nobody. */
export function writeFolder(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  for (const [path, bytes] of files) {
    if (path.includes("/")) mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}

/** Whatever happens meanwhile, the file holds either all of its old bytes or all of the new. */
export function writeWhole(file: string, bytes: Uint8Array | string): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
  try {
    const handle = openSync(draft, "w");
    try {
      writeFileSync(handle, bytes);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    whenFree(() => renameSync(draft, file));
  } catch (error) {
    tidyAway(draft);
    throw error instanceof Error ? Object.assign(error, { path: file }) : error;
  }
}
