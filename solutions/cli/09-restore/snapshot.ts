import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { git } from "./git.ts";
import type { Place } from "./io.ts";
import { pack } from "./tar.ts";

/** A repository's whole history, as the bytes of a .tar.gz. */
export async function snapshot(gitDir: string, place: Place): Promise<Buffer> {
  const copy = await mkdtemp(join(tmpdir(), "git-backup-"));
  try {
    await git(["clone", "--mirror", gitDir, copy], place);
    return gzipSync(pack(copy));
  } finally {
    await rm(copy, { recursive: true, force: true, maxRetries: 3 });
  }
}
