import { PIECES } from "./pieces.ts";

const LARGEST = 3999;

export function toRoman(number: number): string {
  if (!hasNumeral(number)) throw new RangeError(`${number} has no numeral`);
  let numeral = "";
  let left = number;
  for (const { letters, value } of PIECES) {
    numeral += letters.repeat(Math.floor(left / value));
    left %= value;
  }
  return numeral;
}

function hasNumeral(number: number): boolean {
  return Number.isInteger(number) && number >= 1 && number <= LARGEST;
}
