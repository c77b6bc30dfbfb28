// Which files could bear on a spec's result. Only those are sent to run it, and only a change to one reruns it.
import { posix } from "node:path";
import { type Files, importedFile, isScript, isSpec, pick, textOf } from "./files.ts";

interface Mentions {
  /** Everything that follows a slash or a quote, and so might be a file's name. */
  stems: ReadonlySet<string>;
  /** It may load a script without spelling out its name. */
  computes: boolean;
  /** It may list a folder, or read a spec. */
  searches: boolean;
}

const COMPUTES =
  /\b(import(Actual|Mock)?|require|(do|un|doUn)?[mM]ock)\s*\((?!\s*(import\()?["'][^"'\n]*["']\s*[,)])|[}"'`]\.[cm]?[jt]sx?["'`]|createRequire/;
const SEARCHES = /\.spec\b|readdir|opendir|glob(Sync)?\b|\bcp(Sync)?\(/;

const stemOf = (name: string): string => name.toLowerCase().replace(/[\s?#].*|\.[cm]?[jt]sx?($|[?#].*)/, "");
const known = new WeakMap<Buffer, Mentions>();

function mentionsIn(files: Files, path: string, bytes: Buffer): Mentions {
  const cached = known.get(bytes);
  if (cached) return cached;
  const text = textOf(files, path) ?? "";
  const found = {
    stems: new Set(text.match(/(?<=[/\\"'`])[^/\\"'`\s]+/g)?.map(stemOf)),
    computes: COMPUTES.test(text),
    searches: SEARCHES.test(text),
  };
  known.set(bytes, found);
  return found;
}

/** It errs towards too many: a script counts as soon as a file that counts mentions its name. */
export function reachableFrom(spec: string, files: Files): Files {
  const reached = new Map(pick(files, (path) => path === spec || isFoundUnnamed(path)));
  const rest = [...files].filter(([path]) => !reached.has(path) && !isSpec(path));
  const stems = rest.map(([path]) => stemOf(posix.basename(path)));
  for (const [path, bytes] of reached) {
    const mentions = mentionsIn(files, path, bytes);
    if (mentions.searches && isScript(path)) return files;
    for (const [index, [other, content]] of rest.entries())
      if (mentions.computes || mentions.stems.has(stems[index] ?? "")) reached.set(other, content);
  }
  return reached;
}

/** Data, which is read in too many ways to follow, and scripts that are imported by another name. */
const isFoundUnnamed = (path: string): boolean => !isScript(path) || /(^|\/)(__mocks__\/|index\.\w+$)/.test(path);

/** A script, and those that it imports by a relative path, directly or not. */
export function importedFrom(script: string, files: Files): Files {
  const reached = new Set([script]);
  for (const path of reached) {
    for (const [, specifier = ""] of textOf(files, path)?.matchAll(/(?:from|import)\s*\(?\s*["'](\.[^"']*)["']/g) ??
      []) {
      const plain = posix.join(posix.dirname(path), specifier);
      const guesses = [
        importedFile(path, specifier),
        plain,
        ...[".tsx", ".js", "/index.ts"].map((ending) => posix.normalize(plain + ending)),
      ];
      const found = guesses.find((guess) => files.has(guess));
      if (found) reached.add(found);
    }
  }
  return pick(files, (path) => reached.has(path));
}

/** The packages and Node modules that a script imports. */
export function packagesIn(source: string): { name: string; line: number }[] {
  const imports =
    /^[ \t]*(?:import\b[^;"'()=]*?|export\b[^;"'()=]*?\bfrom\s*|(?:[^\n/"'`*]*[\s=(])?(?:import|require)\s*\(\s*)["']([@\w][^"'\n]*)["']/gm;
  return [...source.matchAll(imports)].map(({ 1: specifier = "", index }) => ({
    name: specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"),
    line: source.slice(0, index).split("\n").length,
  }));
}
