const CLOCKWISE = ["N", "E", "S", "W"] as const;
const DEGREES_APART = 360 / CLOCKWISE.length;

export type Heading = (typeof CLOCKWISE)[number];

export interface Square {
  x: number;
  y: number;
}

const STEPS: Record<Heading, Square> = {
  N: { x: 0, y: 1 },
  E: { x: 1, y: 0 },
  S: { x: 0, y: -1 },
  W: { x: -1, y: 0 },
};

/** `degrees` is clockwise, and never negative. */
export function turned(heading: Heading, degrees: number): Heading {
  const index = CLOCKWISE.indexOf(heading) + degrees / DEGREES_APART;
  return CLOCKWISE[index % CLOCKWISE.length];
}

export function neighbour({ x, y }: Square, towards: Heading): Square {
  const step = STEPS[towards];
  return { x: x + step.x, y: y + step.y };
}
