import { entriesOf } from "./note.ts";
import { checkedCount } from "./review.ts";

export function total(note: string): number {
  const counts = entriesOf(note).map(checkedCount);
  return counts.reduce((sum, count) => sum + count, 0);
}
