export const PINS = 10;

/** A roll, and what the bowler faced. */
export interface Attempt {
  pins: number;
  standing: number;
  /** Whether it is the first roll since the pins were set up. */
  fresh: boolean;
}

/** Follows the pins through the rolls of one frame. */
export function attemptsOf(rolls: readonly number[]): Attempt[] {
  let standing = PINS;
  let fresh = true;
  return rolls.map((pins) => {
    const attempt = { pins, standing, fresh };
    fresh = pins === standing;
    standing = fresh ? PINS : standing - pins;
    return attempt;
  });
}

/** Throws unless each roll of one frame could have happened. */
export function checkPins(rolls: readonly number[]): void {
  for (const { pins, standing } of attemptsOf(rolls)) {
    if (!Number.isInteger(pins) || pins < 0 || pins > standing) {
      throw new RangeError(`Cannot knock down ${pins} of ${standing} pins`);
    }
  }
}
