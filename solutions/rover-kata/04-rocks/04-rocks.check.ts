import { cases, check, fc, some } from "kata/checks";
import type { Pose } from "./rover.ts";
import {
  DIAGONAL,
  endsWhereItShould,
  poses,
  routes,
  STRAIGHT,
} from "./trips.check.ts";

const near = some.of(0, 1, -1, 2, -2);
const fields = some
  .list(fc.tuple(near, near), 8)
  .map((list) => list.filter(([x, y]) => x || y).map(([x, y]) => ({ x, y })));

/** A square, and a rock that a careless key would take for it. */
const LOOKALIKES = [
  [1, 11, 11, 1],
  [1, 23, 12, 3],
  [-1, 23, -12, 3],
  [2, 5, 5, 2],
  [2, 5, -2, 5],
  [2, 5, 2, -5],
  ...[10, 100, 1000, 10_000, 2 ** 16].flatMap((width) => [
    [1, 0, 0, width],
    [0, 1, width, 0],
  ]),
];

cases(3, LOOKALIKES, (x, y, rockX, rockY) =>
  endsWhereItShould({ x, y: y - 1, heading: "N" }, "F", [
    { x: rockX, y: rockY },
  ]),
);

check(
  4,
  [poses(STRAIGHT, [0]), routes("FB><RLU", 8), fields],
  endsWhereItShould,
);

const CORNERS = [
  [
    { x: 0, y: 1 },
    { x: 1, y: 0 },
  ],
  [
    { x: 1, y: 0 },
    { x: 0, y: -1 },
  ],
  [
    { x: 0, y: -1 },
    { x: -1, y: 0 },
  ],
  [
    { x: -1, y: 0 },
    { x: 0, y: 1 },
  ],
];

cases(
  5,
  DIAGONAL.flatMap((heading) =>
    [..."FB><"].flatMap((move) =>
      CORNERS.map(
        (rocks): Parameters<typeof endsWhereItShould> => [
          { x: 0, y: 0, heading } as Pose,
          `${move}R`,
          rocks,
        ],
      ),
    ),
  ),
  endsWhereItShould,
);

check(
  5,
  [poses(DIAGONAL, [0]), routes("FB><rlRLU", 8), fields],
  endsWhereItShould,
);
