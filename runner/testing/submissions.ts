// Students' work in the forms that instructors receive it.
import { zipSync } from "fflate";
import type { Files } from "../files/files.ts";

export type Entries = Record<string, Uint8Array>;

/** A chapter's files as they would lie under `prefix`. */
export function laidOut(files: Files, prefix = "chapters/jar/"): Entries {
  return Object.fromEntries([...files].map(([path, bytes]) => [prefix + path, bytes]));
}

export const zipOf = (entries: Parameters<typeof zipSync>[0]): Buffer => Buffer.from(zipSync(entries));
