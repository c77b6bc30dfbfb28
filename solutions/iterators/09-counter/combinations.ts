import { counter } from "./counter.ts";

export function* combinations(length: number): Generator<boolean[]> {
  for (const digits of counter(Array.from({ length }, () => 2))) {
    yield digits.map((digit) => digit === 1);
  }
}
