export type Heading = "N" | "E" | "S" | "W";

export interface Pose {
  x: number;
  y: number;
  heading: Heading;
}

export function drive(start: Pose, commands: string): Pose {
  return { x: 0, y: 0, heading: "N" };
}
