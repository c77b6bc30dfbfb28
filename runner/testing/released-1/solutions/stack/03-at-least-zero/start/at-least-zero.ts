export function atLeastZero(value: number): number {
  return Math.max(0, value);
}
