import { signature } from "kata/signatures";
import type { reduce } from "./reduce.ts";

signature<
  typeof reduce,
  <A>(items: readonly A[], combine: (result: A, item: A) => A, initial: A) => A
>(
  "reduce.ts",
  `export function reduce<A>(
  items: readonly A[],
  combine: (result: A, item: A) => A,
  initial: A,
): A`,
);
