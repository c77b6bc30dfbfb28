import { signature } from "kata/signatures";
import type { walk } from "./walk.ts";

// Any result would do where `void` is wanted, so the result is asked for apart.
signature<
  [typeof walk, ReturnType<typeof walk>],
  [
    (value: unknown, visit: (text: string) => void) => void,
    ReturnType<() => void>,
  ]
>(
  "walk.ts",
  "export function walk(value: unknown, visit: (text: string) => void): void",
);
