import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { git } from "./git.ts";
import type { Io, Place } from "./io.ts";
import { reasonFor } from "./reason.ts";
import { snapshot } from "./snapshot.ts";

export async function main(args: string[], io: Io): Promise<number> {
  if (args.length < 1 || args.length > 2) {
    io.err("usage: git-backup [repo] <archive>");
    return 2;
  }
  const [repo, archive] = args.length === 2 ? args : [".", args[0]];
  try {
    const gitDir = await findGitDir(repo, io);
    await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io));
    return 0;
  } catch (error) {
    io.err(`git-backup: cannot back up ${repo}: ${reasonFor(error)}`);
    return 1;
  }
}

function findGitDir(repo: string, place: Place): Promise<string> {
  return git(["-C", repo, "rev-parse", "--absolute-git-dir"], place);
}
