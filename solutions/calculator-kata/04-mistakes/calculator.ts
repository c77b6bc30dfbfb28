import { entriesOf } from "./note.ts";
import { type Mistake, review } from "./review.ts";

export type { Mistake };

export function total(note: string): number {
  const { counts, mistakes } = review(entriesOf(note));
  const [first] = mistakes;
  if (first) throw new Error(`Line ${first.line}: ${first.reason}`);
  return counts.reduce((sum, count) => sum + count, 0);
}

export function mistakes(note: string): Mistake[] {
  return review(entriesOf(note)).mistakes;
}
