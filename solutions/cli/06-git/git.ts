import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Place } from "./io.ts";

const execute = promisify(execFile);

export async function git(args: string[], place: Place): Promise<string> {
  const { cwd, env } = place;
  const { stdout } = await execute("git", args, { cwd, env });
  return stdout.trimEnd();
}
