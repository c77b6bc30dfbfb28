export function reduce(
  items: readonly number[],
  combine: (result: number, item: number) => number,
  initial: number,
): number {
  return initial;
}
