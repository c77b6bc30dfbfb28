import { signature } from "kata/signatures";
import type { sumAll } from "./sum.ts";

signature<typeof sumAll, (...lists: (readonly number[])[]) => number[]>(
  "sum.ts",
  "export function sumAll(...lists: (readonly number[])[]): number[]",
);
