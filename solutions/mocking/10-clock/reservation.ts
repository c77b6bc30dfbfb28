export type Clock = () => number;

const HOLD_MILLISECONDS = 30 * 60 * 1000;

export class Reservation {
  readonly #clock: Clock;
  readonly #expiresAt: number;

  constructor(clock: Clock) {
    this.#clock = clock;
    this.#expiresAt = clock() + HOLD_MILLISECONDS;
  }

  hasExpired(): boolean {
    return this.#clock() >= this.#expiresAt;
  }
}
