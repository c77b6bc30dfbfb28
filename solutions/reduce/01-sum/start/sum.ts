export function sum(numbers: readonly number[]): number {
  return 0;
}
