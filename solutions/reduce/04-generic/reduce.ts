export function reduce<A>(
  items: readonly A[],
  combine: (result: A, item: A) => A,
  initial: A,
): A {
  let result = initial;
  for (const item of items) {
    result = combine(result, item);
  }
  return result;
}
