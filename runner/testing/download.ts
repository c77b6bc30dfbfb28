// Copies of this repository as a user would get them, and command lines run in them.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { packageRoot } from "../home.js";
import { finish } from "./workbook.ts";

export const run = (cwd: string, line: string | string[], env = {}) => {
  const [command = "", ...args] = Array.isArray(line) ? line : line.split(" ");
  return finish(command, args, cwd, env);
};

export async function succeed(cwd: string, line: string | string[], env = {}): Promise<string> {
  const result = await run(cwd, line, env);
  expect(result.code, `${line}\n${result.stdout}\n${result.stderr}`).toBe(0);
  return result.stdout;
}

/** What a ZIP download holds: the files that git would commit, and no git. */
export async function download(root: string): Promise<string> {
  const paths = (await succeed(packageRoot, "git ls-files --cached --others --exclude-standard")).trim().split("\n");
  for (const path of paths.filter((one) => existsSync(join(packageRoot, one))))
    cpSync(join(packageRoot, path), join(root, path));
  return root;
}

/** Installs tools from the registry, and returns their node_modules folder. */
export async function fetchTools(folder: string, ...packages: string[]): Promise<string> {
  await succeed(folder, [
    "npm",
    "install",
    "--prefix",
    folder,
    "--force",
    "--ignore-scripts",
    "--no-audit",
    ...packages,
  ]);
  return join(folder, "node_modules");
}
