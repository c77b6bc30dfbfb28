// Follows one spec as it runs in a child, and ends it when it hangs or takes too much.
import { readProgress } from "../child/progress-file.ts";
import { MEMORY_LIMIT_MB, OUTPUT_LIMIT, SPEC_LIMIT_MS } from "../limits.ts";
import { emptyResult, type Report, type SpecResult, type Stop } from "../results.ts";
import { MEMORY_POLL_MS, residentMegabytes, treeMegabytes } from "./resident-memory.ts";

/** How long after its own limit a child may make no progress before it counts as stuck in a loop. */
const GRACE_MS = 300;

export interface Supervised {
  pid: number;
  /** The process is the sandbox's, and the child is inside it. */
  wrapped: boolean;
  progressFile: number;
  kill(): void;
}

export interface Supervision {
  result: Promise<SpecResult>;
  hear(report: Report): void;
  stop(cause: Stop["cause"], detail?: string): void;
}

export function supervise(child: Supervised, limitMs: number): Supervision {
  const started = performance.now();
  const heard = { output: "", flooded: false };
  let progress = { note: "", at: started };
  let resolve: ((result: SpecResult) => void) | undefined;
  const result = new Promise<SpecResult>((settle) => {
    resolve = settle;
  });

  const finish = (found: Partial<SpecResult>): void => {
    clearInterval(rounds);
    resolve?.({ ...emptyResult(), ...found, ...heard, milliseconds: performance.now() - started });
    resolve = undefined;
  };
  const stop = (cause: Stop["cause"], detail?: string): void => {
    if (!resolve) return;
    child.kill();
    const { test, scenario } = readProgress(child.progressFile);
    finish({ stop: { cause, test, detail, scenario } });
  };
  const rounds = setInterval(async () => {
    const now = performance.now();
    const { note } = readProgress(child.progressFile);
    if (note !== progress.note) progress = { note, at: now };
    const stuck = now - progress.at > limitMs + GRACE_MS;
    // If this process was the busy one, a result may be waiting. It is read while the memory is.
    const megabytes = await (child.wrapped ? treeMegabytes : residentMegabytes)(child.pid);
    if (megabytes > MEMORY_LIMIT_MB) stop("memory");
    else if (stuck) stop("endless-loop");
    else if (now - started > SPEC_LIMIT_MS) stop("too-slow");
  }, MEMORY_POLL_MS);

  return {
    result,
    stop,
    hear(report) {
      if (report.kind === "output") heard.output = (heard.output + report.text).slice(0, OUTPUT_LIMIT);
      else if (report.kind === "flood") heard.flooded = true;
      else if (report.kind === "stalled") stop("never-settles");
      else if (report.kind === "result" && resolve) {
        if (!report.reusable) child.kill();
        finish(report.result);
      }
    },
  };
}
