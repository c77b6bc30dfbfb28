import { obey, type Pose } from "./commands.ts";
import type { Square } from "./compass.ts";
import { isBlocked } from "./terrain.ts";

export type { Heading } from "./compass.ts";
export type { Pose, Square };

export function drive(
  start: Pose,
  commands: string,
  rocks: readonly Square[] = [],
): Pose {
  let pose = start;
  for (const letter of commands) {
    const next = obey(pose, letter);
    if (isBlocked(pose, next, rocks)) break;
    pose = next;
  }
  return pose;
}
