// A chapter's backups form a ring. A new one goes on top, and undo takes the top one and puts what it replaces
// at the bottom, so undoing again and again reaches every one of them.

import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { remove, tidyAway, whenFree } from "../files/busy.js";
import { unlessMissing } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { readSnapshot, type Snapshot, writeSnapshot } from "./snapshot.ts";
import type { ChapterFolder } from "./workbook.ts";

export const BACKUPS_KEPT = 50;

interface Backup {
  file: string;
  /** Counts up as backups are made. */
  serial: number;
  /** Its place in the ring. */
  rank: number;
}

/** From the bottom of the ring to its top. */
function listBackups(folder: ChapterFolder): Backup[] {
  return (unlessMissing(() => readdirSync(folder.kept("backups"))) ?? [])
    .flatMap((name) => {
      const [, serial, end] = /^(\d+)(-undone)?\.zip$/.exec(name) ?? [];
      return serial
        ? [{ file: join(folder.kept("backups"), name), serial: Number(serial), rank: Number(serial) * (end ? -1 : 1) }]
        : [];
    })
    .sort((a, b) => a.rank - b.rank);
}

export function saveBackup(folder: ChapterFolder, snapshot: Snapshot, end: "top" | "bottom"): void {
  const serial = Math.max(0, ...listBackups(folder).map((backup) => backup.serial)) + 1;
  writeSnapshot(
    join(folder.kept("backups"), `${String(serial).padStart(4, "0")}${end === "top" ? "" : "-undone"}.zip`),
    snapshot,
  );
}

export function pruneBackups(folder: ChapterFolder): void {
  const newestFirst = listBackups(folder).sort((a, b) => b.serial - a.serial);
  for (const { file } of newestFirst.slice(BACKUPS_KEPT)) tidyAway(file);
}

export function topBackup(folder: ChapterFolder): { snapshot: Snapshot; discard(): void } | undefined {
  const top = listBackups(folder).at(-1);
  if (!top) return undefined;
  const snapshot = readSnapshot(top.file);
  if (snapshot) return { snapshot, discard: () => remove(top.file) };
  whenFree(() => renameSync(top.file, `${top.file}.damaged`));
  throw new Refusal(
    `The last backup is damaged, and has been set aside as ${top.file}.damaged. Undo again to use the one before it.`,
  );
}
