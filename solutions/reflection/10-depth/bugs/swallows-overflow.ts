import { childrenOf, isContainer } from "./children.ts";

export function walk(value: unknown, visit: (text: string) => void): void {
  const ancestors = new Set<object>();

  function enter(current: unknown): void {
    if (typeof current === "string") {
      visit(current);
    } else if (isContainer(current) && !ancestors.has(current)) {
      ancestors.add(current);
      for (const child of childrenOf(current)) enter(child);
      ancestors.delete(current);
    }
  }

  try {
    enter(value);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}
