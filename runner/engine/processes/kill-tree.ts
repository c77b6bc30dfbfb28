import { spawn } from "node:child_process";

/** Ends a process and whatever it started. Elsewhere than on Windows, it must lead a process group to take those. */
export async function killTree(pid: number): Promise<void> {
  if (process.platform === "win32") {
    // This comes first, because the descendants of a process that has gone can no longer be found.
    const taskkill = spawn("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore", windowsHide: true });
    const code = await new Promise((resolve) => taskkill.on("error", resolve).on("exit", resolve));
    if (code === 0) return;
  } else kill(-pid);
  kill(pid);
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has gone already.
  }
}
