import type { Item } from "./digest.ts";

export function withoutSuperseded(items: readonly Item[]): Item[] {
  return items.filter(
    (item, index) =>
      !items.slice(index + 1).some((later) => supersedes(later, item)),
  );
}

function supersedes(later: Item, earlier: Item): boolean {
  if (later.kind !== "highlight" || earlier.kind !== "highlight") return false;
  if (later.title !== earlier.title) return false;
  if (!later.content || !earlier.content) return false;
  return later.content.includes(earlier.content);
}
