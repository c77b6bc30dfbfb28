export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Returns a function that tells how many of the `ms` are left. */
export function countdown(ms: number): () => number {
  const end = performance.now() + ms;
  return () => end - performance.now();
}
