export function walk(value: unknown, visit: (text: string) => void): void {
  const ancestors = new Set<unknown>();

  function enter(current: unknown): void {
    if (typeof current === "string") {
      visit(current);
    } else if (!ancestors.has(current)) {
      ancestors.add(current);
      for (const child of inside(current)) enter(child);
      ancestors.delete(current);
    }
  }

  enter(value);
}

function inside(value: unknown): Iterable<unknown> {
  if (typeof value === "function") return value.length === 0 ? [value()] : [];
  if (value instanceof Map || value instanceof Set) return value.values();
  return typeof value === "object" && value ? Object.values(value) : [];
}
