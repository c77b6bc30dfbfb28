import { signature } from "kata/signatures";
import type { sum } from "./sum.ts";

signature<typeof sum, (numbers: readonly number[]) => number>(
  "sum.ts",
  "export function sum(numbers: readonly number[]): number",
);
