export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Returns a function that tells how many of the `ms` are left. */
export function countdown(ms: number): () => number {
  const end = performance.now() + ms;
  return () => end - performance.now();
}

/** Runs the task, but gives up on it and aborts its signal after `ms`. */
export async function within<T>(
  ms: number,
  task: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  // setTimeout takes Infinity to mean 1 ms.
  if (ms === Infinity) return task(controller.signal);

  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = new DOMException("The deadline passed.", "TimeoutError");
      // This comes first, to beat a task that rejects when it is aborted.
      reject(error);
      controller.abort(error);
    }, ms);
  });
  try {
    return await Promise.race([expiry, task(controller.signal)]);
  } finally {
    clearTimeout(timer);
  }
}
