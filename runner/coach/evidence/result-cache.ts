// Results that need not be run for again. Each is filed under the content of every file that its spec could reach,
// so an entry can be forgotten, but never be stale.
import type { Run, SpecJob } from "../../engine/engine.ts";
import { LruCache } from "../../engine/lru-cache.ts";
import type { SpecResult } from "../../engine/results.ts";
import { fingerprint } from "../../files/files.ts";
import { reachableFrom } from "../../files/reach.ts";

export class ResultCache {
  readonly #results = new LruCache<SpecResult>(400);

  /**
   * `lasting` says which results are worth keeping. The rest may be the machine's doing, and are tried afresh.
   * `trial` tells apart runs of the same job that are made for different reasons.
   */
  async recall(run: Run, job: SpecJob, lasting: (result: SpecResult) => boolean, trial = ""): Promise<SpecResult> {
    const key = trial + keyOf(job);
    const known = this.#results.get(key);
    if (known && lasting(known)) return known;
    const result = await run.spec(job);
    return lasting(result) ? this.#results.set(key, result) : result;
  }

  has(job: SpecJob): boolean {
    return this.#results.get(keyOf(job)) !== undefined;
  }

  /** For a job that was run as part of a larger one. */
  keep(job: SpecJob, result: SpecResult): void {
    this.#results.set(keyOf(job), result);
  }

  forget(): void {
    this.#results.clear();
  }
}

function keyOf({ chapter, spec, bail, skip, fresh, files }: SpecJob): string {
  return JSON.stringify([chapter.name, spec, bail, skip, fresh, fingerprint(reachableFrom(spec, files))]);
}
