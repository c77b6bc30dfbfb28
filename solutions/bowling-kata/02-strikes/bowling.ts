import { framesOf } from "./frames.ts";
import { sum } from "./sum.ts";

export function score(rolls: readonly number[]): number {
  return sum(framesOf(rolls).map(({ points }) => points));
}
