export const PINS = 10;

/** Throws unless each roll of one frame could have happened. */
export function checkPins(rolls: readonly number[]): void {
  let standing = PINS;
  for (const pins of rolls) {
    if (!Number.isInteger(pins) || pins < 0 || pins > standing) {
      throw new RangeError(`Cannot knock down ${pins} of ${standing} pins`);
    }
    standing = pins === standing ? PINS : standing - pins;
  }
}
