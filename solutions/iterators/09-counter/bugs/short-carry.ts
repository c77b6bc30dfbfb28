export function* counter(sizes: readonly number[]): Generator<number[]> {
  if (sizes.includes(0)) return;
  const digits = sizes.map(() => 0);
  while (true) {
    yield [...digits];
    const wheel = digits.findLastIndex((digit, at) => digit < sizes[at] - 1);
    if (wheel === -1) return;
    digits[wheel] += 1;
    digits.fill(0, wheel + 1, wheel + 2);
  }
}
