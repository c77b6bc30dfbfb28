import { signature } from "kata/signatures";
import type { scoreCard } from "./bowling.ts";

signature<
  typeof scoreCard,
  (
    rolls: readonly number[],
  ) => readonly { rolls: readonly number[]; total: number | null }[]
>("bowling.ts", "scoreCard(rolls: readonly number[]): CardFrame[]");
