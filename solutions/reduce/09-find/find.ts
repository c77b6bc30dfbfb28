export function find<A>(
  items: readonly A[],
  matches: (item: A) => boolean,
): A | undefined {
  for (const item of items) {
    if (matches(item)) return item;
  }
  return undefined;
}
