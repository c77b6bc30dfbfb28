// Students' work in the forms that instructors receive it.
import { zipSync } from "fflate";
import { type FolderNode, folderFrom } from "../classroom/intake/tree.ts";
import type { Files } from "../files/files.ts";

export type Entries = Record<string, Uint8Array>;

/** A chapter's files as they would lie under `prefix`. */
export function laidOut(files: Files, prefix = "chapters/jar/"): Entries {
  return Object.fromEntries([...files].map(([path, bytes]) => [prefix + path, bytes]));
}

export const zipOf = (entries: Parameters<typeof zipSync>[0]): Buffer => Buffer.from(zipSync(entries));

export { tarOf } from "../classroom/intake/tar.ts";

export const bytesOf = (text: string): Buffer => Buffer.from(text);

/** A folder that exists only in memory. `times` says when some of its files were saved. */
export function folderOf(entries: Entries, times: Record<string, number> = {}): FolderNode {
  return folderFrom(
    "class",
    Object.entries(entries).map(([path, bytes]) => [
      path.split("/"),
      { kind: "file", name: "", size: bytes.length, modified: times[path], read: async () => Buffer.from(bytes) },
    ]),
  );
}

/** The zip that `kata submit` writes, with whatever its manifest should say. */
export const submitted = (files: Files, manifest: object = {}): Buffer =>
  zipOf({ "submission.json": bytesOf(JSON.stringify({ format: 1, ...manifest })), ...laidOut(files) });
