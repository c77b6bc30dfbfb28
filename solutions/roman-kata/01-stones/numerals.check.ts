import { fc, some } from "kata/checks";

const PLACES = [
  ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"],
  ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"],
  ["", "C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"],
  ["", "M", "MM", "MMM"],
];

export const PLAIN_DIGITS = [0, 1, 2, 3, 5, 6, 7, 8];
export const ALL_DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

export const numeralOf = (number) =>
  PLACES.map((place, power) => place[Math.floor(number / 10 ** power) % 10])
    .reverse()
    .join("");

/** Numbers from 1 to 3999, whose last three digits come from these. */
export const numbersWith = (digits) =>
  fc
    .tuple(
      some.of(0, 1, 2, 3),
      some.of(...digits),
      some.of(...digits),
      some.of(...digits),
    )
    .map((chosen) => Number(chosen.join("")))
    .filter((number) => number > 0);
