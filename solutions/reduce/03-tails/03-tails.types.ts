import { signature } from "kata/signatures";
import type { sumAllTails } from "./sum.ts";

signature<typeof sumAllTails, (...lists: (readonly number[])[]) => number[]>(
  "sum.ts",
  "export function sumAllTails(...lists: (readonly number[])[]): number[]",
);
