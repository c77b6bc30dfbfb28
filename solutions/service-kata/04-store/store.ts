export type Store = {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
};

export class StoreFailure extends Error {}

export function memoryStore(): Store {
  const values = new Map<string, string>();
  return {
    get: async (key) => values.get(key),
    set: async (key, value) => {
      values.set(key, value);
    },
  };
}

/** A list that is kept whole, as JSON, under one key. */
export class StoredList<T> {
  readonly #store: Store;
  readonly #key: string;

  constructor(store: Store, key: string) {
    this.#store = store;
    this.#key = key;
  }

  async read(): Promise<T[]> {
    const json = await this.#store.get(this.#key).catch(fail);
    return json === undefined ? [] : JSON.parse(json);
  }

  async write(list: readonly T[]): Promise<void> {
    await this.#store.set(this.#key, JSON.stringify(list)).catch(fail);
  }
}

function fail(cause: unknown): never {
  throw new StoreFailure("The store did not answer.", { cause });
}
