import { type Backoff, pauses } from "./backoff.ts";
import { countdown, sleep } from "./time.ts";

export interface Policy extends Backoff {
  deadlineMs?: number;
}

export async function retry<T>(
  task: () => Promise<T>,
  policy: Policy,
): Promise<T> {
  const timeLeft = countdown(policy.deadlineMs ?? Infinity);
  for (const pause of pauses(policy)) {
    try {
      return await task();
    } catch (error) {
      if (pause >= timeLeft()) throw error;
      await sleep(pause);
    }
  }
  return task();
}
