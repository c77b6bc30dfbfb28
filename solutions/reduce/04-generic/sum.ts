import { reduce } from "./reduce.ts";

export function sum(numbers: readonly number[]): number {
  return reduce(numbers, (total, number) => total + number, 0);
}

export function sumAll(...lists: (readonly number[])[]): number[] {
  return lists.map((list) => sum(list));
}

export function sumAllTails(...lists: (readonly number[])[]): number[] {
  return sumAll(...lists.map(tail));
}

function tail(list: readonly number[]): number[] {
  return list.slice(1);
}
