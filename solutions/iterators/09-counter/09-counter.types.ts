import { signature } from "kata/signatures";
import type { counter } from "./counter.ts";

signature<typeof counter, (sizes: readonly number[]) => Generator<number[]>>(
  "counter.ts",
  "export function* counter(sizes: readonly number[]): Generator<number[]>",
);
