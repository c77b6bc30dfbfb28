// Every change that the runner makes to a learner's folder. A kill at any point leaves each of their bytes
// in the folder or in a backup: the backup is whole before anything is touched, and files are swapped in whole.

import { existsSync, readdirSync, rmdirSync } from "node:fs";
import { join, posix } from "node:path";
import { remove, whenFree } from "../files/busy.js";
import { type Files, fingerprint, isSpec, textOf } from "../files/files.ts";
import { withFixtures } from "../files/fixtures.ts";
import { readFolder, writeWhole } from "../files/folder.ts";
import { pruneBackups, saveBackup, topBackup } from "./backups.ts";
import { withLock } from "./lock.ts";
import type { Snapshot } from "./snapshot.ts";
import type { ChapterFolder } from "./workbook.ts";

export const readWork = (folder: ChapterFolder): Files => readFolder(folder.path, { shownAs: folder.shownAs });

/** Everything that their tests can see. */
export const readWithFixtures = (folder: ChapterFolder): Files =>
  withFixtures(folder.path, readWork(folder), folder.shownAs);

/** Specs go last, because a spec's arrival is what moves the learner on. */
const specsLast = (files: Files): [string, Buffer][] =>
  [...files].sort(([a], [b]) => Number(isSpec(a)) - Number(isSpec(b)));

/** Adds files. Where the learner has one of that name already, ours goes beside it; those paths are returned. */
export function handOut(folder: ChapterFolder, files: Files): string[] {
  return withLock(folder, () => {
    const present = readWork(folder);
    const setAside: string[] = [];
    for (const [path, bytes] of specsLast(files)) {
      if (textOf(present, path) === textOf(files, path)) continue;
      let target = path;
      while (existsSync(join(folder.path, target)) && !present.get(target)?.equals(bytes)) target += ".new";
      writeWhole(join(folder.path, target), bytes);
      if (target !== path) setAside.push(target);
    }
    return setAside;
  });
}

export type Describe = (files: Files) => Snapshot;

/** Makes the folder hold exactly what `wanted` returns. False if it did already. */
export function replaceWork(folder: ChapterFolder, wanted: (present: Files) => Files, describe: Describe): boolean {
  return withLock(folder, () => {
    const found = readWork(folder);
    if (fingerprint(found) === fingerprint(wanted(found))) return false;
    const present = backUp(folder, describe, "top");
    swapIn(folder, present, wanted(present));
    pruneBackups(folder);
    return true;
  });
}

/** Brings back the top backup, and returns it. */
export function undoReplacement(folder: ChapterFolder, describe: Describe): Snapshot | undefined {
  return withLock(folder, () => {
    const top = topBackup(folder);
    if (!top) return undefined;
    swapIn(folder, backUp(folder, describe, "bottom"), top.snapshot.files);
    top.discard();
    pruneBackups(folder);
    return top.snapshot;
  });
}

/** An editor may save while the backup is being written, and then there is more to back up. */
function backUp(folder: ChapterFolder, describe: Describe, end: "top" | "bottom"): Files {
  for (;;) {
    const present = readWork(folder);
    saveBackup(folder, describe(present), end);
    if (fingerprint(readWork(folder)) === fingerprint(present)) return present;
  }
}

function swapIn(folder: ChapterFolder, present: Files, wanted: Files): void {
  for (const path of [...present.keys()].filter((old) => !wanted.has(old))) {
    remove(join(folder.path, path));
    for (
      let parent = posix.dirname(path);
      parent !== "." && readdirSync(join(folder.path, parent)).length === 0;
      parent = posix.dirname(parent)
    ) {
      whenFree(() => rmdirSync(join(folder.path, parent)));
    }
  }
  for (const [path, bytes] of specsLast(wanted)) {
    const tooLargeToBackUp = !present.has(path) && existsSync(join(folder.path, path));
    if (!tooLargeToBackUp && !present.get(path)?.equals(bytes)) writeWhole(join(folder.path, path), bytes);
  }
}
