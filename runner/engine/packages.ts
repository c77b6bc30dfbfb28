// Where the installed packages are. npm keeps them in one node_modules folder. pnpm and bun may keep the runner's
// own apart from the workbook's.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { packageRoot } from "../home.js";

/** The node_modules folders that a spec imports from, in the order that they are searched. */
export function packageFolders(workbook: string): string[] {
  const ours = [join(packageRoot, "node_modules")];
  for (let folder = dirname(packageRoot); folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) === "node_modules") ours.push(folder);
  }
  const folders = [join(workbook, "node_modules"), ...ours].filter((folder) => existsSync(folder));
  return [...new Set(folders.map((folder) => realpathSync(folder)))];
}

/** Paths, some ending in a wildcard, that cover every installed package but this one, which holds the solutions. */
export function libraryPaths(folders: readonly string[]): string[] {
  const own = realpathSync(packageRoot);
  const allBut = (path: string, depth: number): string[] => {
    const real = existsSync(path) ? realpathSync(path) : own;
    if (real === own || (real !== path && own.startsWith(real + sep))) return [];
    // A package that is linked in lives somewhere else.
    if (!own.startsWith(path + sep) && depth > 0) return [path, real];
    const inside = readdirSync(path).flatMap((name) => allBut(join(path, name), depth + 1));
    return own.startsWith(path + sep) ? inside : [path, ...inside];
  };
  const paths = [...new Set(folders.flatMap((folder) => allBut(folder, 0)))].sort();
  const widest = paths.filter((path) => !paths.some((other) => path.startsWith(other + sep)));
  // Given both "vite" and "vitest", Node before 20.19.5 and 22.13 refuses the first. One wildcard serves for both.
  const stems = widest.filter(
    (path) => !own.startsWith(path) && widest.some((other) => other !== path && other.startsWith(path)),
  );
  const covered = (path: string): boolean => stems.some((stem) => path !== stem && path.startsWith(stem));
  // Those versions also throw where a search for a package tries a folder that is not there.
  const searched = folders
    .filter((folder) => own.startsWith(folder + sep))
    .map((folder) => join(folder, "node_modules", "*"));
  return [
    ...widest.filter((path) => !covered(path)).map((path) => (stems.includes(path) ? `${path}*` : path)),
    ...searched,
  ];
}
