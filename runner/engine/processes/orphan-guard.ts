// The runner's side of orphan-guard-main.ts.

import { type ChildProcess, spawn } from "node:child_process";
import { dirname } from "node:path";

export interface OrphanGuard {
  adopt(child: ChildProcess): void;
  close(): void;
}

export function startOrphanGuard(program: string, scratch: string): OrphanGuard {
  const guard = spawn(process.execPath, [program, scratch], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    // Windows would not let the workbook be moved while this was still in it.
    cwd: dirname(process.execPath),
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  guard.on("error", () => undefined).unref();
  guard.stdin.on("error", () => undefined);
  return {
    adopt(child) {
      if (!child.pid) return;
      guard.stdin.write(`${child.pid}\n`);
      child.once("exit", () => guard.stdin.write(`-${child.pid}\n`));
    },
    close: () => guard.stdin.end(),
  };
}
