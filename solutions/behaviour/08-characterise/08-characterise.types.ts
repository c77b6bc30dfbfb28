import { exactly, signature } from "kata/signatures";
import type { Clipping } from "./clipping.ts";
import type { digest, Item } from "./digest.ts";

exactly<Item, Pick<Clipping, "title" | "author" | "kind" | "content">>(
  "digest.ts",
  'export type Item = Pick<Clipping, "title" | "author" | "kind" | "content">',
);
signature<typeof digest, (items: readonly Item[]) => string[]>(
  "digest.ts",
  "digest(items: readonly Item[]): string[]",
);
