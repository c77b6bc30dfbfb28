import { setImmediate as everythingReady } from "node:timers/promises";

/** Makes tasks that finish only when a test says so. */
export class Sequencer {
  readonly #running = new Map<string, () => void>();

  /** A task whose result is its own name. */
  task(name: string): () => Promise<string> {
    return () =>
      new Promise((resolve) => {
        this.#running.set(name, () => resolve(name));
      });
  }

  /** Finishes tasks one by one, and lets waiting code react to each. */
  async finish(...names: string[]): Promise<void> {
    // This waits for no length of time, only until every promise that is
    // ready has been dealt with.
    await everythingReady();
    for (const name of names) {
      const finishTask = this.#running.get(name);
      if (!finishTask) throw new Error(`task "${name}" is not running`);
      this.#running.delete(name);
      finishTask();
      await everythingReady();
    }
  }
}
