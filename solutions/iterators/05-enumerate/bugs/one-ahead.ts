export function* enumerate<T>(source: Iterable<T>): Generator<[number, T]> {
  const items = source[Symbol.iterator]();
  let upcoming = items.next();
  for (let position = 0; !upcoming.done; position++) {
    const item = upcoming.value;
    upcoming = items.next();
    yield [position, item];
  }
}
