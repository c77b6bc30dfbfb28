import { same, say, some } from "kata/checks";
import { drive, type Pose } from "./rover.ts";

const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const TURNS: Record<string, number> = { r: 1, R: 2, U: 4, L: 6, l: 7 };
const MOVES: Record<string, number> = { F: 0, ">": 2, B: 4, "<": 6 };

interface Square {
  x: number;
  y: number;
}

export const STRAIGHT = ["N", "E", "S", "W"];
export const DIAGONAL = ["NE", "SE", "SW", "NW"];

export function poses(headings: string[], places = [0, 1, -1, 7, -40, 1000]) {
  const place = some.of(...places);
  return some
    .of(...headings)
    .chain((heading) =>
      some.list(place, 2, 2).map(([x, y]) => ({ x, y, heading }) as Pose),
    );
}

export const routes = (letters: string, longest = 10) =>
  some.list(some.of(...letters), longest).map((list) => list.join(""));

function expected(start: Pose, commands: string, rocks: Square[]) {
  const rock = (x: number, y: number) =>
    rocks.some((one) => one.x === x && one.y === y);
  let { x, y } = start;
  let facing = COMPASS.indexOf(start.heading);
  for (const command of commands) {
    if (command in TURNS) {
      facing = (facing + TURNS[command]) % 8;
      continue;
    }
    const way = COMPASS[(facing + MOVES[command]) % 8];
    const toX = x + Number(way.includes("E")) - Number(way.includes("W"));
    const toY = y + Number(way.includes("N")) - Number(way.includes("S"));
    if (rock(toX, toY) || (rock(toX, y) && rock(x, toY))) break;
    x = toX;
    y = toY;
  }
  return { x, y, heading: COMPASS[facing] };
}

export function endsWhereItShould(
  start: Pose,
  commands: string,
  rocks?: Square[],
): void {
  const wanted = expected(start, commands, rocks ?? []);
  if (rocks) say`drive(${start}, ${commands}, ${rocks});`;
  else say`drive(${start}, ${commands});`;
  const { x, y, heading } = rocks
    ? drive(start, commands, rocks)
    : drive(start, commands);
  same({ x, y, heading }, wanted);
}
