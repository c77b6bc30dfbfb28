export function* take<T>(source: Iterable<T>, count: number): Generator<T> {
  const items = source[Symbol.iterator]();
  for (let taken = 0; taken < count; taken++) yield items.next().value;
}
