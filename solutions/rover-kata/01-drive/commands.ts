import { type Heading, neighbour, type Square, turned } from "./compass.ts";

export interface Pose extends Square {
  heading: Heading;
}

type Command = (pose: Pose) => Pose;

const turn =
  (degrees: number): Command =>
  (pose) => ({ ...pose, heading: turned(pose.heading, degrees) });

const forwards: Command = (pose) => ({
  ...pose,
  ...neighbour(pose, pose.heading),
});

const COMMANDS: Record<string, Command> = {
  F: forwards,
  R: turn(90),
  L: turn(270),
};

export function obey(pose: Pose, letter: string): Pose {
  return COMMANDS[letter](pose);
}
