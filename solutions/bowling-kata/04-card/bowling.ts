import { type CardFrame, cardOf } from "./card.ts";
import { framesOf, isFinished } from "./frames.ts";
import { sum } from "./sum.ts";

export type { CardFrame };

export function score(rolls: readonly number[]): number {
  const frames = framesOf(rolls);
  if (!isFinished(frames)) throw new Error("The game is not finished");
  return sum(frames.map(({ points }) => points ?? 0));
}

export function scoreCard(rolls: readonly number[]): CardFrame[] {
  return cardOf(framesOf(rolls));
}
