/** Biggest first. */
const PIECES = [
  { letters: "M", value: 1000 },
  { letters: "D", value: 500 },
  { letters: "C", value: 100 },
  { letters: "L", value: 50 },
  { letters: "X", value: 10 },
  { letters: "V", value: 5 },
  { letters: "I", value: 1 },
];

export function toRoman(number: number): string {
  let numeral = "";
  let left = number;
  for (const { letters, value } of PIECES) {
    numeral += letters.repeat(Math.floor(left / value));
    left %= value;
  }
  return numeral;
}
