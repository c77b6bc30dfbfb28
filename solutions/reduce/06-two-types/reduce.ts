export function reduce<A, B = A>(
  items: readonly A[],
  combine: (result: B, item: A) => B,
  initial: B,
): B {
  let result = initial;
  for (const item of items) {
    result = combine(result, item);
  }
  return result;
}
