import { framesOf, isFinished } from "./frames.ts";
import { sum } from "./sum.ts";

export function score(rolls: readonly number[]): number {
  const frames = framesOf(rolls);
  if (!isFinished(frames)) throw new Error("The game is not finished");
  return sum(frames.map(({ points }) => points ?? 0));
}
