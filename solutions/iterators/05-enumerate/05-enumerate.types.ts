import { signature } from "kata/signatures";
import type { enumerate } from "./enumerate.ts";

signature<typeof enumerate, <T>(source: Iterable<T>) => Generator<[number, T]>>(
  "enumerate.ts",
  "export function* enumerate<T>(source: Iterable<T>): Generator<[number, T]>",
);
