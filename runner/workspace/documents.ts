// Writes single files that a command produces, such as an assignment, without losing the one that was there.

import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { tidyAway } from "../files/busy.js";
import { readIfThere, writeWhole } from "../files/folder.ts";
import { BACKUPS_KEPT } from "./backups.ts";

/** Returns where the old file went, if there was one and it differed. */
export function writeKeepingOld(root: string, file: string, content: Uint8Array | string): string | undefined {
  const old = readIfThere(file);
  const kept = old && !old.equals(Buffer.from(content)) ? `.kata/replaced/${Date.now()}-${basename(file)}` : undefined;
  if (old && kept) {
    writeWhole(join(root, kept), old);
    const folder = join(root, ".kata", "replaced");
    for (const name of readdirSync(folder).sort().slice(0, -BACKUPS_KEPT)) tidyAway(join(folder, name));
  }
  writeWhole(file, content);
  return kept;
}
