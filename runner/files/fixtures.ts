// Hidden files, large files and the like are not a learner's work, and are never replaced or backed up. But a
// test may read one, so those that the chapter's scripts name are run and submitted with the rest.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Files, isScript, JOURNAL_FILE, textOf } from "./files.ts";
import { MAX_FILES, readIfThere, tooManyFiles, unlessMissing } from "./folder.ts";
import { Refusal } from "./refusal.ts";

/** For a chapter and its fixtures together. */
export const MAX_CHAPTER_MB = 20;

/** These change by themselves, or are huge. */
const NEVER = /^(\.git|\.DS_Store|\._.*|\.#.*|\..*\.(sw[a-p]|\d+\.tmp)|node_modules|__MACOSX|Thumbs\.db)$/;

const pieces = new WeakMap<Buffer, ReadonlySet<string>>();

/** Tells the paths that the scripts in `work` name in a string: the file itself, or a folder that it is in. */
export function namedIn(work: Files): (path: string) => boolean {
  const named = [...work]
    .filter(([path]) => isScript(path))
    .map(([path, bytes]) => {
      const found = pieces.get(bytes) ?? new Set(textOf(work, path)?.match(/(?<=["'`/])[^"'`/?\n]+(?=["'`/?])/g));
      pieces.set(bytes, found);
      return found;
    });
  return (path) => {
    const names = path.split("/");
    if (path === JOURNAL_FILE || names.some((name) => NEVER.test(name))) return false;
    return names.some((name) => named.some((found) => found.has(name)));
  };
}

/** `work` is what the folder holds apart from its fixtures. */
export function withFixtures(folder: string, work: Files, shownAs: string): Files {
  const isNamed = namedIn(work);
  const files = new Map(work);
  let size = 0;
  const queue = [""];
  for (const prefix of queue) {
    for (const entry of unlessMissing(() => readdirSync(join(folder, prefix), { withFileTypes: true })) ?? []) {
      const path = prefix + entry.name;
      if (work.has(path)) continue;
      if (entry.isDirectory()) {
        if (isNamed(path) || !(entry.name.startsWith(".") || NEVER.test(entry.name))) queue.push(`${path}/`);
        continue;
      }
      const stats = isNamed(path) ? statSync(join(folder, path), { throwIfNoEntry: false }) : undefined;
      if (!stats?.isFile()) continue;
      size += stats.size;
      if (size > MAX_CHAPTER_MB * 1024 * 1024)
        throw new Refusal(
          `With ${shownAs}/${path}, the files that your tests name pass ${MAX_CHAPTER_MB} MB, which is the limit.`,
        );
      const bytes = readIfThere(join(folder, path));
      if (bytes) files.set(path, bytes);
      if (files.size > MAX_FILES) throw tooManyFiles(shownAs);
    }
  }
  return files;
}
