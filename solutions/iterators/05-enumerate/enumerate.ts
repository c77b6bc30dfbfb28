export function* enumerate<T>(source: Iterable<T>): Generator<[number, T]> {
  let position = 0;
  for (const item of source) {
    yield [position, item];
    position += 1;
  }
}
