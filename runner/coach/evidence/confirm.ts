// Specs share a process, and no clean-up between them can be complete. So before a failure is held against
// anybody, it has to be shown that an earlier spec did not cause it.
import type { Run, SpecJob } from "../../engine/engine.ts";
import { passed } from "../../engine/results.ts";
import { type Files, overlay } from "../../files/files.ts";

/** For runs on correct code, which ought to pass. A failure is tried again in a fresh process. */
export function confirming(run: Run): Run {
  return {
    async spec(job) {
      const result = await run.spec(job);
      return passed(result) || !result.shared ? result : run.spec({ ...job, fresh: true });
    },
  };
}

/**
 * For runs on the learner's code, where failure is usual and a fresh process each time would be slow.
 * If the same process passes the spec on the `correct` code, it is fit to judge theirs.
 */
export function controlled(run: Run, correct: Files): Run {
  return {
    async spec(job: SpecJob) {
      const result = await run.spec(job);
      if (passed(result) || !result.shared || result.stop) return result;
      const control = await run.spec({ ...job, files: overlay(job.files, correct) });
      return control.shared && passed(control) ? result : run.spec({ ...job, fresh: true });
    },
  };
}

/** A generated check breaks off half way through a learner's promises, and is not about what becomes of them. */
export const ignoringUnhandled = (run: Run): Run => ({
  spec: async (job) => ({ ...(await run.spec(job)), unhandled: [] }),
});
