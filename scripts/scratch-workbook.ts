// A throwaway workbook for the benchmark and the pictures, so that chapters/ stays unplayed.
import { copyFileSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findChapter, readBook } from "../runner/book/book.ts";
import type { Chapter } from "../runner/book/chapter.ts";
import { readChapter } from "../runner/book/steps.ts";
import type { Files } from "../runner/files/files.ts";
import { writeFolder } from "../runner/files/folder.ts";
import { packageRoot } from "../runner/home.js";

export const KATA = join(packageRoot, "runner", "kata.js");
export const VITEST = join(join(packageRoot, "node_modules"), "vitest", "vitest.mjs");

export const chapterNamed = (name: string): Chapter => readChapter(findChapter(readBook([packageRoot]), name));

const made: string[] = [];
process.on("exit", () => {
  for (const root of made) rmSync(root, { recursive: true, force: true, maxRetries: 10 });
});

export function scratchWorkbook(chapters: Record<string, Files>): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "workbook-")));
  made.push(root);
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  for (const name of ["tsconfig.json", "vitest.config.ts"]) copyFileSync(join(packageRoot, name), join(root, name));
  symlinkSync(join(packageRoot, "node_modules"), join(root, "node_modules"), "junction");
  for (const [name, files] of Object.entries(chapters)) writeFolder(join(root, "chapters", name), files);
  return root;
}

/** What a person's shell would have, with no trace of npm, CI or anything else that changes Vitest's manners. */
export function shellEnv(extra: Record<string, string> = {}): Record<string, string> {
  const kept = ["PATH", "HOME", "SystemRoot", "TMPDIR", "TEMP"].flatMap((name) =>
    process.env[name] ? [[name, process.env[name]]] : [],
  );
  return { ...Object.fromEntries(kept), ...extra };
}
