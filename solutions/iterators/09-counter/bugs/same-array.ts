export function* counter(sizes: readonly number[]): Generator<number[]> {
  const digits = sizes.map(() => 0);
  function* turn(wheel: number): Generator<number[]> {
    if (wheel === sizes.length) {
      yield digits;
      return;
    }
    for (let digit = 0; digit < sizes[wheel]; digit++) {
      digits[wheel] = digit;
      yield* turn(wheel + 1);
    }
  }
  yield* turn(0);
}
