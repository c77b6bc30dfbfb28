import { signature } from "kata/signatures";
import type { reduce } from "./reduce.ts";

signature<
  typeof reduce,
  <A, B>(
    items: readonly A[],
    combine: (result: B, item: A) => B,
    initial: B,
  ) => B
>(
  "reduce.ts",
  "reduce<A, B = A>, where `A` is the type of the items and\n`B` is the type of the result",
);
