// Answers the worker's requests for modules, from what the runner sent and what is installed.

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import type { SpecRequest } from "./requests.ts";
import { idOf, type Resolved, resolveModule } from "./resolve.ts";

type Fetched = (Resolved & { code: string; invalidate: false }) | { externalize: string; type: "module" };

const RELATIVE_IMPORT = /(__vite_ssr_(?:dynamic_)?import__\(\s*)"(\.\.?(?:\/[^"]*)?)"/g;
/** Vite gives the address of one of these, and Vitest empties a style sheet. */
const ASSET = /\.(a?png|jpe?g|gif|svg|ico|webp|avif|mp[34]|webm|ogg|wav|woff2?|[ot]tf|pdf|txt)$/;
const STYLE_SHEET = /(?<!\.module)\.(css|less|s[ac]ss)$/;

export function fetchModule(request: SpecRequest, url: string, importer?: string): Fetched {
  const resolved = resolveModule(request, url, importer);
  if (!resolved) throw new Error(`Cannot find module '${url}'`);
  const folder = `${idOf(request.folder)}/`;
  const path = resolved.file.startsWith(folder) ? resolved.file.slice(folder.length) : resolved.file;
  const query = resolved.id.slice(resolved.file.length);
  const inline = (code: string): Fetched => ({ ...resolved, code, invalidate: false });
  const giving = (text: string): Fetched => inline(`__vite_ssr_exports__.default = ${JSON.stringify(text)};`);

  if (/[?&]raw\b/.test(query)) return giving(readFileSync(resolved.file, "utf8"));
  if (/[?&]url\b/.test(query) || ASSET.test(path)) return giving(resolved.file.replace(idOf(request.root), ""));
  if (STYLE_SHEET.test(path)) return giving("");
  const module = request.modules.get(path);
  if (!module && path.endsWith(".json"))
    return inline(
      `const data = (${readFileSync(resolved.file, "utf8")}\n); Object.assign(__vite_ssr_exports__, data, { default: data });`,
    );
  if (!module && path === resolved.file) return { externalize: pathToFileURL(path).href + query, type: "module" };
  if (!module || /[?&](worker|sharedworker|init)\b/.test(query))
    throw new Error(`The runner cannot import ${path}${query}`);
  if ("syntaxError" in module) {
    throw Object.assign(new SyntaxError(module.syntaxError), { place: { file: path, line: module.line } });
  }
  // Vite's module runner caches by URL, and "./a.ts" means different files in different folders.
  return inline(
    module.code.replace(RELATIVE_IMPORT, (whole, call: string, specifier: string) => {
      const target = resolveModule(request, specifier, resolved.file);
      if (target) return call + JSON.stringify(target.url);
      // Vite names a missing file from the root, and so a mock cannot stand in for it.
      const missing = posix.join(posix.dirname(resolved.file), specifier);
      return missing.startsWith(folder) ? call + JSON.stringify(missing.replace(idOf(request.root), "")) : whole;
    }),
  );
}
