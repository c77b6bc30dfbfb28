import { childrenOf, isContainer } from "./children.ts";

export async function walkAsync(
  value: unknown,
  visit: (text: string) => void,
): Promise<void> {
  const ancestors = new Set<object>();

  async function enter(pending: unknown): Promise<void> {
    const current = await pending;
    if (typeof current === "string") {
      visit(current);
    } else if (isContainer(current) && !ancestors.has(current)) {
      ancestors.add(current);
      if (isAsyncIterable(current)) {
        for await (const child of current) await enter(child);
      } else {
        for (const child of childrenOf(current)) await enter(child);
      }
      ancestors.delete(current);
    }
  }

  await enter(value);
}

function isAsyncIterable(value: object): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in value;
}
