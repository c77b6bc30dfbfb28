export function* take<T>(source: Iterable<T>, count: number): Generator<T> {
  const items = source[Symbol.iterator]();
  for (let taken = 0; taken < count; taken++) {
    const result = items.next();
    if (result.done) return;
    yield result.value;
  }
}
