import { fc, some } from "kata/checks";

export const OPEN = [
  [0, 0],
  [1, 0],
  [0, 9],
  [3, 4],
  [9, 0],
  [5, 4],
  [1, 5],
  [6, 2],
];
export const SPARES = [
  [5, 5],
  [0, 10],
  [9, 1],
  [4, 6],
  [2, 8],
];
export const STRIKES = [[10], [10], [10], [10], [10], [10]];
export const LAST = [
  [0, 0],
  [3, 4],
  [0, 9],
  [5, 5, 0],
  [5, 5, 5],
  [3, 7, 3],
  [0, 10, 0],
  [0, 10, 10],
  [9, 1, 10],
  [10, 0, 0],
  [10, 3, 4],
  [10, 3, 7],
  [10, 0, 10],
  [10, 10, 0],
  [10, 10, 8],
  [10, 10, 10],
];

/** A finished game, as a list of its ten frames. */
export const gamesOf = (early, last) =>
  fc.tuple(...Array(9).fill(some.of(...early)), some.of(...last));

export const anyGame = gamesOf([...OPEN, ...SPARES, ...STRIKES], LAST);

/** The frames of a game that has been stopped after any of its rolls. */
export const gameSoFar = fc
  .tuple(anyGame, some.of(0, 1, 2, 4, 7, 10, 13))
  .map(([frames, unrolled]) => {
    let left = Math.max(0, frames.flat().length - unrolled);
    return frames.flatMap((frame) => {
      const rolled = frame.slice(0, left);
      left -= rolled.length;
      return rolled.length > 0 ? [rolled] : [];
    });
  });

export function cardOf(frames) {
  let total = 0;
  return frames.map((rolls, at) => {
    const [first, second, third] = frames.slice(at).flat();
    const cleared = first === 10 || first + second === 10;
    total += first + second + (cleared ? third : 0);
    return { rolls, total: Number.isNaN(total) ? null : total };
  });
}

export const scoreOf = (frames) => cardOf(frames)[9].total;

/** A game written out in full, since a long list would be cut short. */
export const call = (name, rolls) => `${name}([${rolls.join(", ")}]);`;
