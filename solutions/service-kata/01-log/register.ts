import { randomUUID } from "node:crypto";

export type Item = { id: string; description: string };

export class Register {
  readonly #items = new Map<string, Item>();

  log(description: string): Item {
    const item = { id: randomUUID(), description };
    this.#items.set(item.id, item);
    return item;
  }

  find(id: string): Item | undefined {
    return this.#items.get(id);
  }
}
