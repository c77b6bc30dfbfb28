export function* take<T>(source: Iterable<T>, count: number): Generator<T> {
  if (count === 0) return;
  const batch: T[] = [];
  for (const item of source) {
    if (batch.push(item) === count) break;
  }
  yield* batch;
}
