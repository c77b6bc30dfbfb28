export function makeFibonacci(): () => number {
  let [current, next] = [0, 1];
  return () => {
    const result = current;
    [current, next] = [next, current + next];
    return result;
  };
}
