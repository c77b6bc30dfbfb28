import { signature } from "kata/signatures";
import type { sumsAfter } from "./sums.ts";

signature<
  typeof sumsAfter,
  (numbers: Iterable<number>, skip: number) => Generator<number>
>(
  "sums.ts",
  `export function sumsAfter(
  numbers: Iterable<number>,
  skip: number,
): Generator<number>`,
);
