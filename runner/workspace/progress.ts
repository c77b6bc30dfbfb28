// How far a learner is in a chapter, from the folder's listing and its journal alone.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { JOURNAL_FILE } from "../files/files.ts";
import { Refusal } from "../files/refusal.ts";
import { hasFinished, sinceReset } from "./history.ts";
import { type Entry, Journal } from "./journal.ts";
import type { ChapterFolder } from "./workbook.ts";

export interface Progress {
  state: "new" | "started" | "done";
  step: number;
  steps: number;
  /** Steps that are behind them, or green at the last verdict. */
  completed: number;
  /** When they last worked here, in milliseconds since 1970. Zero for never. */
  touched: number;
}

export function progressOf(folder: ChapterFolder, stepFolders: readonly string[]): Progress {
  const steps = stepFolders.length;
  const step = Math.max(
    1,
    stepFolders.findLastIndex((name) =>
      [".spec.ts", ".step"].some((ending) => existsSync(join(folder.path, name + ending))),
    ) + 1,
  );
  const entries = readableEntries(folder);
  const done = step === steps && hasFinished(entries);
  const last = entries.at(-1);
  const green = last?.event === "verdict" && last.step === step && last.task === "refactor";
  return {
    state: done ? "done" : step > 1 || sinceReset(entries).length > 0 ? "started" : "new",
    step,
    steps,
    completed: done || green ? step : step - 1,
    touched: entries.length > 0 ? statSync(join(folder.path, JOURNAL_FILE)).mtimeMs : 0,
  };
}

/** A journal from a newer version is refused when its chapter is opened. It need not hide the other chapters. */
function readableEntries(folder: ChapterFolder): readonly Entry[] {
  try {
    return new Journal(folder).read();
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
