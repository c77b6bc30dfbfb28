/** A cache that forgets what was used longest ago, so that a long sitting stays the same size. */
export class LruCache<T> {
  readonly #entries = new Map<string, T>();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  get(key: string): T | undefined {
    const value = this.#entries.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: T): T {
    this.#entries.delete(key);
    this.#entries.set(key, value);
    const [oldest] = this.#entries.keys();
    if (this.#entries.size > this.#size && oldest !== undefined) this.#entries.delete(oldest);
    return value;
  }

  remember(key: string, make: () => T): T {
    return this.get(key) ?? this.set(key, make());
  }

  clear(): void {
    this.#entries.clear();
  }
}
