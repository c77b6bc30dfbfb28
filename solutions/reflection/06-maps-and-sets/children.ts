export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The values directly inside a container, in the order they are walked. */
export function childrenOf(container: object): unknown[] {
  if (container instanceof Map) return [...container.values()];
  if (container instanceof Set) return [...container];
  return Object.values(container);
}
