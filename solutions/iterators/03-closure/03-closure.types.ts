import { signature } from "kata/signatures";
import type { makeFibonacci } from "./fibonacci.ts";

signature<typeof makeFibonacci, () => () => number>(
  "fibonacci.ts",
  "export function makeFibonacci(): () => number",
);
