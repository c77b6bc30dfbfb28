export function isContainer(value: unknown): value is object {
  if (typeof value === "function") return true;
  return typeof value === "object" && value !== null;
}

/** The values directly inside a container, in the order they are walked. */
export function childrenOf(container: object): unknown[] {
  if (typeof container === "function") {
    return container.length === 0 ? [container()] : [];
  }
  if (container instanceof Map) return [...container.values()];
  if (container instanceof Set) return [...container];
  return Object.values(container);
}
