// Where specs are laid out to run.
import { mkdirSync, mkdtempSync, readdirSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tidyAway } from "../files/busy.js";
import { realPath } from "../files/real-path.ts";

/** Vite reads a path as an address, in which these have a meaning. */
export const CONFUSES_VITE = /[#?]|%[\da-f]{2}/i;
const ABANDONED_MS = 7 * 86_400_000;

export function makeScratch(workbook: string): string {
  if (CONFUSES_VITE.test(workbook)) return realPath(mkdtempSync(join(tmpdir(), "kata-")));
  const all = join(workbook, ".kata", "scratch");
  mkdirSync(all, { recursive: true });
  // A power cut, or a virus scanner that would not let go, leaves one behind.
  for (const old of readdirSync(all).map((name) => join(all, name))) {
    const stats = statSync(old, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) tidyAway(old);
  }
  return realPath(mkdtempSync(join(all, "engine-")));
}
