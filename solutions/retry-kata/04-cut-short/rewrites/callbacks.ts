export interface Policy {
  attempts: number;
  pauseMs: number;
  factor?: number;
  maxPauseMs?: number;
  deadlineMs?: number;
}

class TimeoutError extends Error {
  override name = "TimeoutError";
}

export function retry<T>(
  task: (signal: AbortSignal) => Promise<T>,
  policy: Policy,
): Promise<T> {
  const { factor = 1, maxPauseMs = Infinity, deadlineMs } = policy;
  const began = Date.now();
  const controller = new AbortController();
  let left = policy.attempts;
  let pause = Math.min(policy.pauseMs, maxPauseMs);

  return new Promise((resolve, reject) => {
    const alarm = deadlineMs && setTimeout(expire, deadlineMs);

    function expire(): void {
      controller.abort();
      reject(new TimeoutError("too late"));
    }

    function succeed(value: T): void {
      clearTimeout(alarm);
      resolve(value);
    }

    function fail(error: unknown): void {
      if (controller.signal.aborted) return;
      left--;
      if (
        left === 0 ||
        Date.now() - began + pause >= (deadlineMs ?? Infinity)
      ) {
        clearTimeout(alarm);
        reject(error);
        return;
      }
      setTimeout(attempt, pause);
      pause = Math.min(pause * factor, maxPauseMs);
    }

    function attempt(): void {
      Promise.resolve(controller.signal).then(task).then(succeed, fail);
    }

    attempt();
  });
}
