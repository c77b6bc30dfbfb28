import { randomUUID } from "node:crypto";

export type Item = { id: string; description: string };
export type Entry = { item: Item; handedBack: boolean };

export class Register {
  readonly #entries: Entry[] = [];

  log(description: string): Item {
    const item = { id: randomUUID(), description };
    this.#entries.push({ item, handedBack: false });
    return item;
  }

  find(id: string): Entry | undefined {
    return this.#entries.find(({ item }) => item.id === id);
  }

  waiting(): Item[] {
    return this.#entries
      .filter(({ handedBack }) => !handedBack)
      .map(({ item }) => item);
  }

  handBack(id: string): void {
    const entry = this.find(id);
    if (entry) entry.handedBack = true;
  }
}
