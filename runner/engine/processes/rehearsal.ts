// Code that a process has run before runs faster, Node's own `fetch` most of all. So a child that is waiting for a
// save runs our spec on our code. It sees nothing of the learner's, and no result is kept.

import type { ChildJob } from "../child/requests.ts";
import { passed, type SpecResult } from "../results.ts";

/** A save that arrives during a rehearsal waits for the round in hand, so a slow spec is not rehearsed. */
export const SLOW_MS = 400;
const BUDGET_MS = 150;
const MOST_ROUNDS = 8;

type Named = { chapter: string; request: { spec: string } };
const nameOf = ({ chapter, request }: Named): string => `${chapter}/${request.spec}`;

export class Rehearsal {
  /** What the next child to start will run. */
  job: (() => Promise<ChildJob>) | undefined;
  readonly #quick = new Set<string>();
  readonly #unfit = new Set<string>();

  /** Hears of every real run. Only a spec that was quick the last time it passed is rehearsed. */
  note(job: Named, result: SpecResult): void {
    if (!passed(result)) return;
    if (result.milliseconds < SLOW_MS) this.#quick.add(nameOf(job));
    else this.#quick.delete(nameOf(job));
  }

  /** False if the child can no longer be trusted. `run` gives undefined when the child could not be cleaned. */
  async hold(run: (job: ChildJob) => Promise<SpecResult | undefined>, wanted: () => boolean): Promise<boolean> {
    const job = await this.job?.();
    if (!job || !this.#quick.has(nameOf(job)) || this.#unfit.has(nameOf(job))) return true;
    const deadline = performance.now() + BUDGET_MS;
    for (let round = 0; round < MOST_ROUNDS && performance.now() < deadline && !wanted(); round++) {
      const result = await run(job);
      if (result && passed(result)) continue;
      this.#unfit.add(nameOf(job));
      return false;
    }
    return true;
  }
}
