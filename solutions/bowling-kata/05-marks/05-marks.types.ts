import { signature } from "kata/signatures";
import type { marks } from "./bowling.ts";

signature<typeof marks, (rolls: readonly number[]) => readonly string[]>(
  "bowling.ts",
  "marks(rolls: readonly number[]): string[]",
);
