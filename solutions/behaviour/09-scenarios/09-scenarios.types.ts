import { exactly, signature } from "kata/signatures";
import type { DigestOptions, digest, Item } from "./digest.ts";

exactly<DigestOptions, { tidy?: boolean }>(
  "digest.ts",
  `export interface DigestOptions {
  tidy?: boolean;
}`,
);
signature<
  typeof digest,
  (items: readonly Item[], options?: DigestOptions) => string[]
>(
  "digest.ts",
  `digest(
  items: readonly Item[],
  options: DigestOptions = {},
): string[]`,
);
