export function makeFibonacci(): () => number {
  let [current, next] = [0, 1];
  return () => {
    const result = current;
    [current, next] = [next, current + next];
    return result;
  };
}

export function* fibonacciUpTo(limit: number): Generator<number> {
  const next = makeFibonacci();
  for (let value = next(); value <= limit; value = next()) {
    yield value;
  }
}
