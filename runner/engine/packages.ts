// Where the installed packages are: in a clone's own node_modules, or beside this package in a workbook's.
import { readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageRoot } from "../home.js";

const vitest = createRequire(join(packageRoot, "package.json")).resolve("vitest/package.json");

export const packagesFolder = dirname(dirname(vitest));

/** Every installed package but this one, which holds the solutions. */
export function libraryFolders(): string[] {
  return readdirSync(packagesFolder)
    .filter((name) => !name.startsWith("."))
    .map((name) => realpathSync(join(packagesFolder, name)))
    .filter((folder) => folder !== packageRoot);
}
