import type { Square } from "./compass.ts";

/** `to` is next to `from`, or is the same square. */
export function isBlocked(
  from: Square,
  to: Square,
  rocks: readonly Square[],
): boolean {
  const isRock = (x: number, y: number) =>
    rocks.some((rock) => rock.x === x && rock.y === y);
  const isSqueeze = isRock(from.x, to.y) && isRock(to.x, from.y);
  return isRock(to.x, to.y) || isSqueeze;
}
