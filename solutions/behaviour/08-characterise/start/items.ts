import type { Item } from "./digest.ts";

/** An item for a digest, with an everyday value for each part left out. */
export function item(parts: Partial<Item> = {}): Item {
  return {
    title: "Emma",
    author: "Jane Austen",
    kind: "highlight",
    content: "It rained.",
    ...parts,
  };
}
