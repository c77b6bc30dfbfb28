export function* combinations(length: number): Generator<boolean[]> {
  if (length === 0) {
    yield [];
    return;
  }
  for (const shorter of combinations(length - 1)) {
    yield [...shorter, false];
    yield [...shorter, true];
  }
}
