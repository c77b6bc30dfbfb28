export interface Backoff {
  attempts: number;
  pauseMs: number;
  factor?: number;
  maxPauseMs?: number;
}

/** The pauses between the tries, so one fewer than the attempts. */
export function* pauses({
  attempts,
  pauseMs,
  factor = 1,
  maxPauseMs = Infinity,
}: Backoff): Generator<number> {
  for (let index = 0; index < attempts - 1; index++) {
    yield Math.min(pauseMs * factor ** index, maxPauseMs);
  }
}
