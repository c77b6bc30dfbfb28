// How much memory another process holds. V8's own heap limit does not count buffers.
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";

const run = promisify(execFile);

/** Asking costs a process everywhere but on Linux. */
export const MEMORY_POLL_MS = process.platform === "linux" ? 25 : 400;

/** Zero when the process has gone or the system will not say. */
export async function residentMegabytes(pid: number): Promise<number> {
  const kilobytes = await residentKilobytes(pid).catch(() => undefined);
  return Number(kilobytes?.replace(/\D/g, "") ?? 0) / 1024;
}

async function residentKilobytes(pid: number): Promise<string | undefined> {
  if (process.platform === "linux") return /^VmRSS:(.*)/m.exec(await readFile(`/proc/${pid}/status`, "utf8"))?.[1];
  if (process.platform !== "win32") return (await run("ps", ["-o", "rss=", "-p", String(pid)])).stdout;
  const { stdout } = await run("tasklist", ["/fi", `PID eq ${pid}`, "/fo", "csv", "/nh"], { windowsHide: true });
  return stdout.split('","').at(-1);
}

/** The most that a process or any of its descendants holds. Linux only. */
export async function treeMegabytes(pid: number): Promise<number> {
  const children = await readFile(`/proc/${pid}/task/${pid}/children`, "utf8").catch(() => "");
  const below = (children.match(/\d+/g) ?? []).map((child) => treeMegabytes(Number(child)));
  return Math.max(...(await Promise.all([residentMegabytes(pid), ...below])));
}
