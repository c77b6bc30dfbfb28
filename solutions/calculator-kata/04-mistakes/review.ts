import { readCount } from "./count.ts";
import type { Entry } from "./note.ts";

const FULL_BASKET = 200;

export interface Mistake {
  line: number;
  entry: string;
  reason: "missing" | "not-a-count" | "too-many";
}

interface Review {
  counts: number[];
  mistakes: Mistake[];
}

/** Sorts entries into good counts and mistakes. */
export function review(entries: readonly Entry[]): Review {
  const counts: number[] = [];
  const mistakes: Mistake[] = [];
  for (const { line, text } of entries) {
    const verdict = countOrReason(text);
    if (typeof verdict === "number") counts.push(verdict);
    else mistakes.push({ line, entry: text, reason: verdict });
  }
  return { counts, mistakes };
}

function countOrReason(text: string): number | Mistake["reason"] {
  if (text === "") return "missing";
  const count = readCount(text);
  if (count === undefined) return "not-a-count";
  return count > FULL_BASKET ? "too-many" : count;
}
