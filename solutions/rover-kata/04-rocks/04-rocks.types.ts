import { signature } from "kata/signatures";
import type { drive, Pose } from "./rover.ts";

signature<
  typeof drive,
  (
    start: Pose,
    commands: string,
    rocks?: readonly { x: number; y: number }[],
  ) => Pose
>("rover.ts", "rocks: readonly Square[] = []");
