import { signature } from "kata/signatures";
import type { score } from "./bowling.ts";

signature<typeof score, (rolls: readonly number[]) => number>(
  "bowling.ts",
  "score(rolls: readonly number[]): number",
);
