import { type Heading, neighbour, type Square, turned } from "./compass.ts";

export interface Pose extends Square {
  heading: Heading;
}

type Command = (pose: Pose) => Pose;

const turn =
  (degrees: number): Command =>
  (pose) => ({ ...pose, heading: turned(pose.heading, degrees) });

/** `degrees` is clockwise from the way that the rover faces. */
const move =
  (degrees: number): Command =>
  (pose) => ({ ...pose, ...neighbour(pose, turned(pose.heading, degrees)) });

const COMMANDS: Record<string, Command> = {
  F: move(0),
  ">": move(90),
  B: move(180),
  "<": move(270),
  R: turn(90),
  U: turn(180),
  L: turn(270),
};

export function obey(pose: Pose, letter: string): Pose {
  return COMMANDS[letter](pose);
}
