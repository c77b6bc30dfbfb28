export function score(rolls: readonly number[]): number {
  return -1;
}
