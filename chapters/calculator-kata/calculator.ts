export function total(note: string): number {
  return -1;
}
