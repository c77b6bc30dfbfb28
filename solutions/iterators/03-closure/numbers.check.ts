import { fc } from "kata/checks";

/** Every Fibonacci number that a `number` holds exactly. */
export const FIBONACCI = [0, 1];
while (FIBONACCI.length < 79) {
  FIBONACCI.push(FIBONACCI.at(-2) + FIBONACCI.at(-1));
}

export const fibonacciNumber = fc.nat(78).map((at) => FIBONACCI[at]);
