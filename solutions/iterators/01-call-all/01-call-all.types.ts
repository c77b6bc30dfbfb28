import { signature } from "kata/signatures";
import type { callAll } from "./call-all.ts";

signature<typeof callAll, <T>(functions: readonly (() => T)[]) => T[]>(
  "call-all.ts",
  "export function callAll<T>(functions: readonly (() => T)[]): T[]",
);
