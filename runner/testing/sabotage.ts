import { pathToFileURL } from "node:url";
import type { Workbook } from "./workbook.ts";

/** The environment for a runner in which `script` has run first. */
export function sabotage(workbook: Workbook, script: string): Record<string, string> {
  const header = `import fs from "node:fs"; import cp from "node:child_process"; import { syncBuiltinESMExports } from "node:module";
    const failure = (code) => Object.assign(new Error(code), { code });`;
  workbook.write("saboteur.mjs", `${header}\n${script}\nsyncBuiltinESMExports();`);
  return { NODE_OPTIONS: `--import=${pathToFileURL(workbook.path("saboteur.mjs"))}` };
}
