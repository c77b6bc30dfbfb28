import { signature } from "kata/signatures";
import type { find } from "./find.ts";

signature<
  typeof find,
  <A>(items: readonly A[], matches: (item: A) => boolean) => A | undefined
>(
  "find.ts",
  `export function find<A>(
  items: readonly A[],
  matches: (item: A) => boolean,
): A | undefined`,
);
