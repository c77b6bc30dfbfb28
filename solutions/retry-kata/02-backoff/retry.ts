import { type Backoff, pauses } from "./backoff.ts";
import { sleep } from "./time.ts";

export type Policy = Backoff;

export async function retry<T>(
  task: () => Promise<T>,
  policy: Policy,
): Promise<T> {
  for (const pause of pauses(policy)) {
    try {
      return await task();
    } catch {
      await sleep(pause);
    }
  }
  return task();
}
