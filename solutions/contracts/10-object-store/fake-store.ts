import type { ObjectStore } from "./object-store.ts";

export class FakeStore implements ObjectStore {
  readonly #objects = new Map<string, string>();

  async put(key: string, body: string): Promise<void> {
    this.#objects.set(key, body);
  }

  async get(key: string): Promise<string | undefined> {
    return this.#objects.get(key);
  }

  async delete(key: string): Promise<void> {
    this.#objects.delete(key);
  }

  async list(prefix: string): Promise<string[]> {
    const keys = [...this.#objects.keys()];
    return keys.filter((key) => key.startsWith(prefix)).sort();
  }
}
