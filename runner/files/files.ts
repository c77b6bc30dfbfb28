// A chapter's folder as a value, so that it can be compared, overlaid and run without touching the disk.
import { hash } from "node:crypto";
import { posix } from "node:path";
import { decode } from "./text.ts";

/** Contents by path. Paths are relative, and use "/" on every system. */
export type Files = ReadonlyMap<string, Buffer>;

export const LESSON_FILE = "README.md";
/** It marks a dojo, and is hidden so as to outlast whatever the learner does with their files. */
export const DOJO_FILE = ".dojo.json";
export const JOURNAL_FILE = "journal.jsonl";

export const isSpec = (path: string): boolean => path.endsWith(".spec.ts");
export const isScript = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path);
export const isSnapshot = (path: string): boolean => path.endsWith(".spec.ts.snap");
export const isSource = (path: string): boolean => isScript(path) || path.endsWith(".json");

/** The file that a relative import most likely means, whether or not it exists. */
export function importedFile(importer: string, specifier: string): string {
  const path = posix.join(posix.dirname(importer), specifier.replace(/\?.*/, ""));
  return /\.([cm]?[jt]s|[jt]sx|json)$/.test(path) || specifier.includes("?")
    ? path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2")
    : `${path}.ts`;
}

/** Later layers win. */
export function overlay(...layers: Files[]): Files {
  const files = new Map<string, Buffer>();
  for (const layer of layers) layer.forEach((bytes, path) => void files.set(path, bytes));
  return files;
}

export function pick(files: Files, wanted: (path: string) => boolean): Files {
  const picked = new Map<string, Buffer>();
  files.forEach((bytes, path) => void (wanted(path) && picked.set(path, bytes)));
  return picked;
}

export function filesOf(texts: Record<string, string>): Files {
  return new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
}

/** What is known of a file is filed under its buffer, so one that has not changed keeps its old buffer. */
export function sharingWith(earlier: Files, files: Files): Files {
  const same = (path: string, bytes: Buffer): Buffer => {
    const old = earlier.get(path);
    return old?.equals(bytes) ? old : bytes;
  };
  return new Map([...files].map(([path, bytes]) => [path, same(path, bytes)]));
}

const texts = new WeakMap<Buffer, string>();

export function textOf(files: Files, path: string): string | undefined {
  const bytes = files.get(path);
  if (!bytes) return undefined;
  const text = texts.get(bytes) ?? decode(bytes);
  texts.set(bytes, text);
  return text;
}

const digests = new WeakMap<Buffer, string>();

/** Equal exactly when the paths and bytes are. */
export function fingerprint(files: Files): string {
  const lines = [...files].map(([path, bytes]) => {
    const digest = digests.get(bytes) ?? hash("sha1", bytes);
    digests.set(bytes, digest);
    return `${path}\0${digest}`;
  });
  return hash("sha1", lines.sort().join("\0")).slice(0, 16);
}
