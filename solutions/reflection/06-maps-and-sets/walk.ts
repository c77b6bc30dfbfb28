import { childrenOf, isContainer } from "./children.ts";

export function walk(value: unknown, visit: (text: string) => void): void {
  if (typeof value === "string") {
    visit(value);
  } else if (isContainer(value)) {
    for (const child of childrenOf(value)) walk(child, visit);
  }
}
