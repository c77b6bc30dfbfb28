// The learner's files as they were when each step's tests last passed.

import { join } from "node:path";
import { remove } from "../files/busy.js";
import type { Files } from "../files/files.ts";
import { readSnapshot, type Snapshot, writeSnapshot } from "./snapshot.ts";
import type { ChapterFolder } from "./workbook.ts";

const fileOf = (folder: ChapterFolder, step: number): string => join(folder.kept("green"), `${step}.zip`);

export function keepGreen(folder: ChapterFolder, snapshot: Snapshot): void {
  writeSnapshot(fileOf(folder, snapshot.step), snapshot);
}

export function greenOf(folder: ChapterFolder, step: number): Files | undefined {
  return readSnapshot(fileOf(folder, step))?.files;
}

/** After a jump, they belong to another line of work. */
export function forgetGreens(folder: ChapterFolder): void {
  remove(folder.kept("green"));
}
