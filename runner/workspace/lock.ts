// Keeps two runners from changing one chapter's folder at the same moment.

import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { pause, remove, whenFree } from "../files/busy.js";
import { readIfThere } from "../files/folder.ts";
import { errorCode } from "../files/refusal.ts";
import type { ChapterFolder } from "./workbook.ts";

/** No change takes this long. An older lock was left by a runner that died, whoever has its process id now. */
const STALE_MS = 10_000;
const UNSIGNED_MS = 500;

export function withLock<T>(folder: ChapterFolder, change: () => T): T {
  const file = folder.kept("locks");
  mkdirSync(dirname(file), { recursive: true });
  while (!tryLock(file)) {
    if (isAbandoned(file)) remove(file);
    else pause(20);
  }
  try {
    return change();
  } finally {
    remove(file);
  }
}

function tryLock(file: string): boolean {
  try {
    whenFree(() => writeFileSync(file, String(process.pid), { flag: "wx" }));
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}

function isAbandoned(file: string): boolean {
  const stats = whenFree(() => statSync(file, { throwIfNoEntry: false }));
  if (!stats) return false;
  const age = Math.abs(Date.now() - stats.mtimeMs);
  const holder = Number(readIfThere(file)?.toString());
  if (!(holder > 0)) return age > UNSIGNED_MS;
  try {
    process.kill(holder, 0);
    return age > STALE_MS;
  } catch (error) {
    return errorCode(error) === "ESRCH" || age > STALE_MS;
  }
}
