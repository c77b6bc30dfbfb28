import { randomUUID } from "node:crypto";
import { type Store, StoredList } from "./store.ts";

export type Item = { id: string; description: string };
export type Entry = { item: Item; handedBack: boolean };

/** Each change rewrites the whole list, so changes must come one at a time. */
export class Register {
  readonly #entries: StoredList<Entry>;

  constructor(store: Store) {
    this.#entries = new StoredList(store, "register");
  }

  async log(description: string): Promise<Item> {
    const item = { id: randomUUID(), description };
    const entries = await this.#entries.read();
    await this.#entries.write([...entries, { item, handedBack: false }]);
    return item;
  }

  async find(id: string): Promise<Entry | undefined> {
    const entries = await this.#entries.read();
    return entries.find(({ item }) => item.id === id);
  }

  async waiting(): Promise<Item[]> {
    const entries = await this.#entries.read();
    return entries
      .filter(({ handedBack }) => !handedBack)
      .map(({ item }) => item);
  }

  async handBack(id: string): Promise<void> {
    const entries = await this.#entries.read();
    await this.#entries.write(
      entries.map((entry) =>
        entry.item.id === id ? { ...entry, handedBack: true } : entry,
      ),
    );
  }
}
