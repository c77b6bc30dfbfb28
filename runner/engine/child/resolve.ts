// Resolves imports as Vite does, but only among the chapter's own files and the installed packages.
import { statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { SpecRequest } from "./requests.ts";

export interface Resolved {
  /** With its query, which makes it a module of its own. */
  id: string;
  file: string;
  url: string;
}

const WINDOWS = process.platform === "win32";

/** Vite's name for a file has forward slashes on every system. */
export const idOf = (file: string): string => (WINDOWS ? file.replaceAll("\\", "/") : file);

/** The library behind generated checks is built beside the child. */
const CHECKS = idOf(fileURLToPath(new URL("./checks.mjs", import.meta.url)));

const ENDINGS = [".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json"];

export function resolveModule(request: SpecRequest, specifier: string, importer = ""): Resolved | null {
  if (isBuiltin(specifier)) {
    return { id: specifier, file: specifier, url: specifier.startsWith("node:") ? specifier : `node:${specifier}` };
  }
  if (specifier === "kata/checks" || specifier === CHECKS) return { id: CHECKS, file: CHECKS, url: CHECKS };
  if (specifier.startsWith("@") && request.modules.has(specifier) && !isFile(join(request.folder, specifier)))
    return { id: specifier, file: specifier, url: specifier };
  const path = pathOf(specifier, importer);
  // A package may be installed under a path with "?" or "#" in it. A chapter's scratch copy never is.
  const literal = path?.includes("/node_modules/") && isFile(path);
  const [, name = "", query = ""] = literal ? ["", path] : (/^(.[^?#]*)(.*)$/s.exec(path ?? specifier) ?? []);
  const file = path === undefined ? findPackage(request, name) : findFile(request, name);
  return file ? { id: file + query, file, url: `/@fs/${file.replace(/^\//, "")}${query}` } : null;
}

/** Undefined for the name of a package. */
function pathOf(specifier: string, importer: string): string | undefined {
  const plain = (url: string): string =>
    idOf(url)
      .replace(/^\/@id\//, "")
      .replace(WINDOWS ? /^\/@fs\// : /^\/@fs(?=\/)/, "");
  if (specifier.startsWith("file:")) return idOf(fileURLToPath(specifier)) + new URL(specifier).search;
  const path = plain(specifier);
  if (/^\.\.?($|[/?])/.test(path)) return posix.join(posix.dirname(plain(importer)), path);
  return /^(\/|\w:\/)/.test(path) ? path.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : undefined;
}

function findFile(request: SpecRequest, typed: string): string | undefined {
  const folder = idOf(request.folder);
  // To Vite, a leading slash may also mean the root of the workbook.
  const path = [typed, idOf(request.root) + typed].find((one) => `${one}/`.startsWith(`${folder}/`));
  if (!path) return typed.includes("/node_modules/") && isFile(typed) ? typed : undefined;
  const candidates = [
    path,
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    ...ENDINGS.map((ending) => path + ending),
    ...ENDINGS.map((ending) => posix.join(path, `index${ending}`)),
  ];
  // Scripts are looked up by their exact names, so that the verdict is the same on a disk that ignores case.
  const script = candidates.find((candidate) => request.modules.has(candidate.slice(folder.length + 1)));
  return script ?? (!/\.([cm]?[jt]sx?|json)$/.test(path) && isFile(path) ? path : undefined);
}

function findPackage({ packages, allowed }: SpecRequest, name: string): string | undefined {
  if (allowed && !allowed.some((one) => `${name}/`.startsWith(`${one}/`))) return undefined;
  // From beside node_modules, early versions of Node read the workbook's package.json, which a confined child may not.
  const homes = packages.flatMap((folder) =>
    [join(folder, "..", "_"), join(folder, "_")].map((path) => pathToFileURL(path).href),
  );
  // Vite, unlike Node, lets an import leave out the file's ending.
  const ways = homes.flatMap((home) => [
    () => fileURLToPath(import.meta.resolve(name, home)),
    () => createRequire(home).resolve(name),
  ]);
  for (const way of ways) {
    try {
      const file = way();
      if (isFile(file)) return idOf(file);
    } catch {
      // The next way may find it.
    }
  }
  return undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // It is missing, or out of a confined child's reach.
    return false;
  }
}
