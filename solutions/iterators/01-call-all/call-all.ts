export function callAll<T>(functions: readonly (() => T)[]): T[] {
  return functions.map((call) => call());
}
