/** What numerals are made of, biggest first. A short form is one piece. */
export const PIECES = [
  { letters: "M", value: 1000 },
  { letters: "CM", value: 900 },
  { letters: "D", value: 500 },
  { letters: "CD", value: 400 },
  { letters: "C", value: 100 },
  { letters: "XC", value: 90 },
  { letters: "L", value: 50 },
  { letters: "XL", value: 40 },
  { letters: "X", value: 10 },
  { letters: "IX", value: 9 },
  { letters: "V", value: 5 },
  { letters: "IV", value: 4 },
  { letters: "I", value: 1 },
] as const;
