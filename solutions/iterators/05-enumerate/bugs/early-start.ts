export function enumerate<T>(source: Iterable<T>): Generator<[number, T]> {
  const items = source[Symbol.iterator]();
  let next = items.next();
  function* pairs(): Generator<[number, T]> {
    for (let position = 0; !next.done; position++) {
      yield [position, next.value];
      next = items.next();
    }
  }
  return pairs();
}
