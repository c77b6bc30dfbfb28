import { signature } from "kata/signatures";
import type { drive } from "./rover.ts";

signature<
  typeof drive,
  (
    start: { x: number; y: number; heading: "N" | "E" | "S" | "W" },
    commands: string,
  ) => { x: number; y: number; heading: string }
>("rover.ts", "export function drive(start: Pose, commands: string): Pose");
