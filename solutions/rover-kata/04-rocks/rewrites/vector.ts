export type Heading = "N" | "NE" | "E" | "SE" | "S" | "SW" | "W" | "NW";

export interface Square {
  x: number;
  y: number;
}

export interface Pose extends Square {
  heading: Heading;
}

const SPELLINGS: Record<string, string> = {
  F: "F",
  ">": "rrFrrrrrr",
  B: "rrrrFrrrr",
  "<": "rrrrrrFrr",
  r: "r",
  R: "rr",
  U: "rrrr",
  L: "rrrrrr",
  l: "rrrrrrr",
};

class Rover {
  #x: number;
  #y: number;
  #dx: number;
  #dy: number;
  #rocks: Set<string>;
  stopped = false;

  constructor({ x, y, heading }: Pose, rocks: readonly Square[]) {
    this.#x = x;
    this.#y = y;
    this.#dx = Number(heading.endsWith("E")) - Number(heading.endsWith("W"));
    this.#dy =
      Number(heading.startsWith("N")) - Number(heading.startsWith("S"));
    this.#rocks = new Set(rocks.map((rock) => `${rock.x},${rock.y}`));
  }

  get pose(): Pose {
    const name = ["S", "", "N"][this.#dy + 1] + ["W", "", "E"][this.#dx + 1];
    return { x: this.#x, y: this.#y, heading: name as Heading };
  }

  rotate(): void {
    [this.#dx, this.#dy] = [
      Math.sign(this.#dx + this.#dy),
      Math.sign(this.#dy - this.#dx),
    ];
  }

  advance(): void {
    const rock = (dx: number, dy: number) =>
      this.#rocks.has(`${this.#x + dx},${this.#y + dy}`);
    this.stopped =
      rock(this.#dx, this.#dy) || (rock(this.#dx, 0) && rock(0, this.#dy));
    if (this.stopped) return;
    this.#x += this.#dx;
    this.#y += this.#dy;
  }
}

export function drive(
  start: Pose,
  commands: string,
  rocks: readonly Square[] = [],
): Pose {
  const rover = new Rover(start, rocks);
  for (const command of commands) {
    for (const part of SPELLINGS[command]) {
      if (part === "F") rover.advance();
      else rover.rotate();
    }
    if (rover.stopped) break;
  }
  return rover.pose;
}
