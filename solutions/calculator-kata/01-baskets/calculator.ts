export function total(note: string): number {
  const counts = note.split(",").map(Number);
  return counts.reduce((sum, count) => sum + count, 0);
}
