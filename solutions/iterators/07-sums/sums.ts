export function sumsAfter(
  numbers: Iterable<number>,
  skip: number,
): Generator<number> {
  return runningTotals(drop(numbers, skip));
}

function* drop<T>(source: Iterable<T>, count: number): Generator<T> {
  let dropped = 0;
  for (const item of source) {
    if (dropped < count) dropped += 1;
    else yield item;
  }
}

function* runningTotals(numbers: Iterable<number>): Generator<number> {
  let total = 0;
  for (const number of numbers) {
    total += number;
    yield total;
  }
}
