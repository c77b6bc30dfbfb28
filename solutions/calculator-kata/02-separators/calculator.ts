import { entriesOf } from "./note.ts";

export function total(note: string): number {
  const counts = entriesOf(note).map(Number);
  return counts.reduce((sum, count) => sum + count, 0);
}
