// Resolves imports as Vite does, but only among the chapter's own files and the installed packages.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { SpecRequest } from "./requests.ts";

interface Resolved {
  id: string;
  file: string;
  url: string;
}

type Fetched = (Resolved & { code: string; invalidate: false }) | { externalize: string; type: "module" };

/** Vite's name for a file has forward slashes on every system. */
export const idOf = (file: string): string => (process.platform === "win32" ? file.replaceAll("\\", "/") : file);
const urlOf = (id: string): string => `/@fs/${id.replace(/^\//, "")}`;
const idFromUrl = (url: string): string => url.replace(process.platform === "win32" ? /^\/@fs\// : /^\/@fs(?=\/)/, "");

const ENDINGS = ["", ".mjs", ".js", ".mts", ".ts", ".json", "/index.js", "/index.ts"];
const RELATIVE_IMPORT = /(__vite_ssr_(?:dynamic_)?import__\(\s*)"(\.\.?(?:\/[^"]*)?)"/g;

export function resolveModule(request: SpecRequest, specifier: string, importer?: string): Resolved | null {
  if (isBuiltin(specifier)) {
    const url = specifier.startsWith("node:") ? specifier : `node:${specifier}`;
    return { id: specifier, file: specifier, url };
  }
  const id = /^(\.|\/|\w:\/)/.test(specifier)
    ? findFile(request, absolute(specifier, importer))
    : findPackage(request, specifier);
  return id ? { id, file: id, url: urlOf(id) } : null;
}

export function fetchModule(request: SpecRequest, url: string, importer?: string): Fetched {
  const resolved = resolveModule(request, url.replace(/\?.*/, ""), importer);
  if (!resolved) throw new Error(`Cannot find module '${url}'`);
  const path = posix.relative(idOf(request.folder), resolved.id);
  const module = request.modules.get(path);
  if (!module) return { externalize: pathToFileURL(resolved.id).href, type: "module" };
  if ("syntaxError" in module) {
    throw Object.assign(new SyntaxError(module.syntaxError), { place: { file: path, line: module.line } });
  }
  // Vite's module runner caches by URL, and "./a.ts" means different files in different folders.
  const code = module.code.replace(RELATIVE_IMPORT, (whole, call: string, specifier: string) => {
    const target = resolveModule(request, specifier, resolved.id);
    return target ? call + JSON.stringify(target.url) : whole;
  });
  return { ...resolved, code, invalidate: false };
}

function absolute(specifier: string, importer = ""): string {
  return specifier.startsWith(".") ? posix.join(posix.dirname(idFromUrl(importer)), specifier) : idFromUrl(specifier);
}

function findFile(request: SpecRequest, id: string): string | undefined {
  const folder = idOf(request.folder);
  if (!`${id}/`.startsWith(`${folder}/`)) return id.includes("/node_modules/") ? id : undefined;
  const candidates = [...ENDINGS.map((ending) => posix.normalize(id + ending)), id.replace(/\.(m?)js$/, ".$1ts")];
  return candidates.find((candidate) => request.modules.has(posix.relative(folder, candidate)));
}

function findPackage({ packages }: SpecRequest, name: string): string | undefined {
  try {
    return idOf(fileURLToPath(import.meta.resolve(name, pathToFileURL(`${packages}/vitest/`).href)));
  } catch {
    return undefined;
  }
}
