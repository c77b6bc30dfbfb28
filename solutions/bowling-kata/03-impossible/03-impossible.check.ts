import { cases, check, fc, say, some, throws } from "kata/checks";
import { score } from "./bowling.ts";
import { anyGame, call } from "./games.check.ts";

const refuses = (rolls) => {
  say(call("score", rolls));
  throws(() => score(rolls), Error);
};
const runs = 15;

check(
  1,
  [anyGame, fc.nat(20), some.of(11, -1, 0.5, Number.NaN)],
  (frames, at, pins) => {
    const rolls = frames.flat();
    refuses(rolls.with(at % rolls.length, pins));
  },
  { runs },
);
cases(
  1,
  [[[0, 11, 0]], [[11, 0, 0]], [[11, -1, 0]], [[10, 10, 11]], [[5, 5, 11]]],
  (last) => refuses([...Array(18).fill(0), ...last]),
);
check(
  2,
  [anyGame, some.of(0, 1, 4, 8, 9), some.of([6, 5], [1, 10], [9, 2], [9, 9])],
  (frames, at, frame) => refuses(frames.with(at, frame).flat()),
  { runs },
);
check(
  3,
  [anyGame, some.of(1, 1, 2, 3)],
  (frames, short) => refuses(frames.flat().slice(0, -short)),
  { runs },
);
check(
  4,
  [anyGame, some.of([0], [3], [10], [0, 0])],
  (frames, more) => refuses([...frames.flat(), ...more]),
  { runs },
);
check(
  5,
  [anyGame, some.of([10, 6, 5], [10, 1, 10], [10, 9, 2], [6, 5, 0])],
  (frames, last) => refuses(frames.with(9, last).flat()),
  { runs },
);
