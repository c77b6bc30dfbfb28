import { signature } from "kata/signatures";
import type { walkAsync } from "./walk-async.ts";

signature<
  typeof walkAsync,
  (value: unknown, visit: (text: string) => void) => Promise<void>
>(
  "walk-async.ts",
  `export async function walkAsync(
  value: unknown,
  visit: (text: string) => void,
): Promise<void>`,
);
