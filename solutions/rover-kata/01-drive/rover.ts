import { obey, type Pose } from "./commands.ts";

export type { Heading } from "./compass.ts";
export type { Pose };

export function drive(start: Pose, commands: string): Pose {
  return [...commands].reduce(obey, start);
}
