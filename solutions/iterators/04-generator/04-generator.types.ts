import { signature } from "kata/signatures";
import type { fibonacciUpTo } from "./fibonacci.ts";

signature<typeof fibonacciUpTo, (limit: number) => Generator<number>>(
  "fibonacci.ts",
  "export function* fibonacciUpTo(limit: number): Generator<number>",
);
