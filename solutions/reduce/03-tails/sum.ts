export function sum(numbers: readonly number[]): number {
  let total = 0;
  for (const number of numbers) {
    total += number;
  }
  return total;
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
