import type { Frame } from "./frames.ts";
import { type Attempt, attemptsOf } from "./pins.ts";

export function marksOf({ rolls }: Frame): string {
  return attemptsOf(rolls).map(markOf).join("");
}

function markOf({ pins, standing, fresh }: Attempt): string {
  if (pins === standing) return fresh ? "X" : "/";
  return pins === 0 ? "-" : String(pins);
}
