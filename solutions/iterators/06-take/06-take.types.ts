import { signature } from "kata/signatures";
import type { take } from "./take.ts";

signature<typeof take, <T>(source: Iterable<T>, count: number) => Generator<T>>(
  "take.ts",
  "export function* take<T>(source: Iterable<T>, count: number): Generator<T>",
);
