export function* combinations(length: number): Generator<boolean[]> {
  for (let bits = 0; bits <= 2 ** length; bits++) {
    yield Array.from({ length }, (_, place) => (bits & (1 << place)) !== 0);
  }
}
