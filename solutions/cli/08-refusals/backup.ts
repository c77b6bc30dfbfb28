import { git } from "./git.ts";
import type { Io } from "./io.ts";
import { reasonFor } from "./reason.ts";

export async function main(args: string[], io: Io): Promise<number> {
  if (args.length < 1 || args.length > 2) {
    io.err("usage: git-backup [repo] <archive>");
    return 2;
  }
  const repo = args.length === 2 ? args[0] : ".";
  try {
    await git(["-C", repo, "rev-parse", "--absolute-git-dir"], io);
    return 0;
  } catch (error) {
    io.err(`git-backup: cannot back up ${repo}: ${reasonFor(error)}`);
    return 1;
  }
}
