import type { Frame } from "./frames.ts";

export interface CardFrame {
  rolls: number[];
  total: number | null;
}

export function cardOf(frames: readonly Frame[]): CardFrame[] {
  let total = 0;
  return frames.map(({ rolls, points }) => {
    if (points === null) return { rolls, total: null };
    total += points;
    return { rolls, total };
  });
}
