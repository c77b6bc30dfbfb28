import { git } from "./git.ts";
import type { Io } from "./io.ts";

export async function main(_args: string[], io: Io): Promise<number> {
  try {
    const branch = await git(["branch", "--show-current"], io);
    io.out(`(${branch || "detached"})`);
  } catch {
    // Most folders are not repositories, and a prompt must not complain.
  }
  return 0;
}
