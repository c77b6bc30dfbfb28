// Passes what a spec prints to the runner at once, so that it arrives even from an endless loop, up to a cap.
import { Console } from "node:console";
import { Writable } from "node:stream";
import { OUTPUT_LIMIT } from "../limits.ts";
import type { Report } from "../results.ts";
import { withoutScratch } from "./summary.ts";

/** Few enough to fit in the pipe while this process is too busy to wait for room in it. */
const MAX_WRITES = 200;

/** Returns a function that starts the count again. */
export function captureOutput(report: (report: Report) => void): () => void {
  let room = OUTPUT_LIMIT;
  let writes = 0;
  let flooded = false;

  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    if (!flooded) {
      const whole = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
      const text = withoutScratch(whole.slice(0, room), { root: process.cwd() });
      report({ kind: "output", text });
      room -= whole.length;
      flooded = room < 0 || ++writes >= MAX_WRITES;
      if (flooded) report({ kind: "flood" });
    }
    const done = rest.at(-1);
    if (typeof done === "function") done();
    return true;
  };
  // As in plain Vitest, the console does not go through process.stdout, so a spy on one does not see the other.
  const stream = Object.assign(new Writable(), { write });
  globalThis.console = new Console({ stdout: stream, stderr: stream, colorMode: false, ignoreErrors: false });
  process.stdout.write = write;
  process.stderr.write = write;

  return () => {
    room = OUTPUT_LIMIT;
    writes = 0;
    flooded = false;
  };
}
