/**
 * Reads `source` in the background. `seen` grows as items arrive, and `done`
 * settles when the source ends or throws.
 */
export function collect<T>(source: AsyncIterable<T>): {
  seen: readonly T[];
  done: Promise<void>;
} {
  const seen: T[] = [];
  async function readAll(): Promise<void> {
    for await (const item of source) seen.push(item);
  }
  const done = readAll();
  // A test may look at `done` later, so a failure is not unhandled yet.
  done.catch(() => {});
  return { seen, done };
}
