export function isEven(value: number): boolean {
  return value % 2 === 0;
}
