import { sum } from "./sum.ts";

const PINS = 10;

export function score(rolls: readonly number[]): number {
  let total = 0;
  for (let start = 0; start < rolls.length; start += 2) {
    const pins = sum(rolls.slice(start, start + 2));
    total += pins === PINS ? pins + rolls[start + 2] : pins;
  }
  return total;
}
