// On Windows a virus scanner, a search indexer or an editor may hold a file for a moment, and whatever touches
// it then fails. This is JavaScript because the launcher needs it before anything is compiled.
import { rmSync } from "node:fs";

const PASSING = ["EBUSY", "EPERM", "EACCES", "ENOTEMPTY"];
/** About three seconds in all. A real lack of permission is reported after them. */
const WAITS_MS = [5, 10, 25, 50, 100, 200, 400, 400, 800, 1000];

/**
 * @template T
 * @param {() => T} attempt
 * @returns {T}
 */
export function whenFree(attempt) {
  for (const wait of WAITS_MS) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof Error && "code" in error && PASSING.includes(`${error.code}`))) throw error;
      pause(wait);
    }
  }
  return attempt();
}

/** @param {number} milliseconds */
export function pause(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** @param {string} path A file or a folder. It need not exist. */
export function remove(path) {
  whenFree(() => rmSync(path, { recursive: true, force: true }));
}

/**
 * For scratch space and the like, where failing to remove something must never fail a command.
 * @param {string} path
 */
export function tidyAway(path) {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is left for a later tidy-up.
  }
}
