import { sleep } from "./time.ts";

export interface Policy {
  attempts: number;
  pauseMs: number;
}

export async function retry<T>(
  task: () => Promise<T>,
  policy: Policy,
): Promise<T> {
  for (let attempt = 1; attempt < policy.attempts; attempt++) {
    try {
      return await task();
    } catch {
      await sleep(policy.pauseMs);
    }
  }
  return task();
}
