// Finds the workbook that a command was run in, and names the places inside it.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { realPath } from "../files/real-path.ts";
import { Refusal } from "../files/refusal.ts";
import { isDependency, packageRoot } from "../home.js";

export interface Workbook {
  root: string;
  /** Where chapters are defined: in the workbook itself, then in the package. */
  bookRoots: readonly string[];
}

/** One chapter's places in a workbook. */
export interface ChapterFolder {
  name: string;
  path: string;
  shownAs: string;
  /** Backups and the like, which git ignores. */
  kept(kind: "backups" | "green" | "locks"): string;
}

export function findWorkbook(from: string): Workbook {
  const root = workbookAbove(realPath(from)) ?? (isDependency ? undefined : realPath(packageRoot));
  if (!root) throw new Refusal("There is no workbook in this folder or above it. `npx kata init` lays one out here.");
  return { root, bookRoots: [...new Set([root, realPath(packageRoot)])] };
}

function workbookAbove(folder: string): string | undefined {
  if (existsSync(join(folder, "chapters")) && existsSync(join(folder, "package.json"))) return folder;
  return dirname(folder) === folder ? undefined : workbookAbove(dirname(folder));
}

export function chapterFolder(root: string, name: string): ChapterFolder {
  return {
    name,
    path: join(root, "chapters", name),
    shownAs: `chapters/${name}`,
    kept: (kind) => join(root, ".kata", kind, name),
  };
}
