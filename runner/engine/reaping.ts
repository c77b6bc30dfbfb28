// The runner's side of reaper.ts.
import { type ChildProcess, spawn } from "node:child_process";

export interface Reaper {
  adopt(child: ChildProcess): void;
  close(): void;
}

export function startReaper(program: string, scratch: string): Reaper {
  const reaper = spawn(process.execPath, [program, scratch], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  reaper.on("error", () => undefined).unref();
  reaper.stdin.on("error", () => undefined);
  return {
    adopt(child) {
      if (!child.pid) return;
      reaper.stdin.write(`${child.pid}\n`);
      child.once("exit", () => reaper.stdin.write(`-${child.pid}\n`));
    },
    close: () => reaper.stdin.end(),
  };
}
