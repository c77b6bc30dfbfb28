export function callAll<T>(functions: readonly (() => T)[]): T[] {
  return [];
}
