export function double(value: number): number {
  return 0;
}
