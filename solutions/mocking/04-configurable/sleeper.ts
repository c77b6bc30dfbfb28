export interface Sleeper {
  sleep(): Promise<void>;
}

export type Wait = (milliseconds: number) => Promise<void>;

export class ConfigurableSleeper implements Sleeper {
  readonly #milliseconds: number;
  readonly #wait: Wait;

  constructor(milliseconds: number, wait: Wait) {
    this.#milliseconds = milliseconds;
    this.#wait = wait;
  }

  sleep(): Promise<void> {
    return this.#wait(this.#milliseconds);
  }
}
