// Tells when a chapter's folder changes. File events make it quick. A slow poll, always on, makes it certain
// where events never come, and after git has replaced the folder that they were coming from.
import { type FSWatcher, type Stats, statSync, watch } from "node:fs";
import { join } from "node:path";
import { JOURNAL_FILE } from "../files/files.ts";
import { listFolder } from "../files/folder.ts";
import type { ChapterFolder } from "./workbook.ts";

const POLL_MS = 400;
/** Long enough to take the events of one save together. */
const GATHER_MS = 1;
/** A file that has just gone, or become empty, is most likely half-way through being saved. */
const MID_SAVE_MS = 50;
/** Some file systems keep times to the nearest two seconds, so a young file may change and look the same. */
const COARSE_CLOCK_MS = 2500;

/** "saved" is certain. "maybe" asks the listener to compare contents. */
export type Change = "saved" | "maybe";

export function watchFolder(
  folder: ChapterFolder,
  onChange: (change: Change) => void,
  pollMs: number = POLL_MS,
): () => void {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let known = survey();
  let changedAt = performance.now();
  let heard = false;
  let journalSize = journalStats()?.size;

  function survey(): Map<string, Stats> | undefined {
    try {
      return listFolder(folder.path);
    } catch {
      // The listener meets the same trouble when it reads the folder, and reports it.
      return undefined;
    }
  }

  function journalStats(): Stats | undefined {
    return statSync(join(folder.path, JOURNAL_FILE), { throwIfNoEntry: false });
  }

  function look(patient: boolean): void {
    timer = undefined;
    const now = survey();
    listen(now);
    const midSave = [...(known ?? [])].some(([path, was]) => was.size > 0 && !now?.get(path)?.size);
    if (midSave && patient) {
      timer = setTimeout(look, MID_SAVE_MS, false);
      return;
    }
    const saved = signature(now) !== signature(known);
    const size = now && journalStats()?.size;
    if (saved) changedAt = performance.now();
    // Fixtures are not surveyed, so an event that changed nothing else may have been for one of them.
    const maybe = heard || size !== journalSize || performance.now() - changedAt < COARSE_CLOCK_MS;
    [known, journalSize, heard] = [now, size, false];
    if (saved || maybe) onChange(saved ? "saved" : "maybe");
  }

  function listen(entries: Map<string, Stats> | undefined): void {
    const top = entries && statSync(folder.path, { throwIfNoEntry: false });
    const folders = [...(entries ?? []), ...(top ? [["", top] as const] : [])].filter(([, stats]) =>
      stats.isDirectory(),
    );
    const wanted = new Map(folders.map(([path, stats]) => [`${path} ${stats.ino} ${stats.birthtimeMs}`, path]));
    for (const [key, watcher] of watchers) {
      if (wanted.has(key)) continue;
      watcher.close();
      watchers.delete(key);
    }
    for (const [key, path] of wanted) {
      try {
        if (!watchers.has(key))
          watchers.set(
            key,
            watch(join(folder.path, path), soon).on("error", () => undefined),
          );
      } catch {
        // No events here, then. The poll covers it.
      }
    }
  }

  function soon(): void {
    heard = true;
    clearTimeout(timer);
    timer = setTimeout(look, GATHER_MS, true);
  }

  listen(known);
  const poll = setInterval(() => timer ?? look(true), pollMs);
  return () => {
    clearInterval(poll);
    clearTimeout(timer);
    for (const watcher of watchers.values()) watcher.close();
  };
}

function signature(entries: Map<string, Stats> | undefined): string | undefined {
  if (!entries) return undefined;
  return [...entries]
    .filter(([, stats]) => stats.isFile())
    .map(([path, { size, mtimeMs, ino }]) => `${path} ${size} ${mtimeMs} ${ino}`)
    .sort()
    .join("\n");
}
