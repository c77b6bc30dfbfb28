import { signature } from "kata/signatures";
import type { combinations } from "./combinations.ts";

signature<typeof combinations, (length: number) => Generator<boolean[]>>(
  "combinations.ts",
  "export function* combinations(length: number): Generator<boolean[]>",
);
