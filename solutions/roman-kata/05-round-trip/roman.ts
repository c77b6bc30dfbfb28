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

export function fromRoman(numeral: string): number {
  const number = addUpPieces(numeral);
  if (!hasNumeral(number) || toRoman(number) !== numeral) {
    throw new SyntaxError(`"${numeral}" is not a numeral`);
  }
  return number;
}

/** Reads as far as it can, and passes no judgement on the spelling. */
function addUpPieces(numeral: string): number {
  let number = 0;
  let left = numeral;
  for (const { letters, value } of PIECES) {
    while (left.startsWith(letters)) {
      number += value;
      left = left.slice(letters.length);
    }
  }
  return number;
}

function hasNumeral(number: number): boolean {
  return Number.isInteger(number) && number >= 1 && number <= LARGEST;
}
