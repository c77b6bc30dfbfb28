export function* counter(sizes: readonly number[]): Generator<number[]> {
  if (sizes.length === 0) {
    yield [];
    return;
  }
  const [size, ...inner] = sizes;
  for (let digit = 0; digit < size; digit++) {
    for (const rest of counter(inner)) yield [digit, ...rest];
  }
}
