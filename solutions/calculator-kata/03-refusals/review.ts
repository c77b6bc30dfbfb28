import { readCount } from "./count.ts";

const FULL_BASKET = 200;

export function checkedCount(entry: string): number {
  const count = readCount(entry);
  if (count === undefined) throw new Error(`"${entry}" is not a count`);
  if (count > FULL_BASKET) throw new Error(`${entry} is too many`);
  return count;
}
