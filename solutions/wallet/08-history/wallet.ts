import { type Bitcoin, btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";

export interface Entry {
  readonly kind: "deposit" | "withdrawal";
  readonly amount: Bitcoin;
}

export class Wallet {
  #balance = btc(0);
  readonly #entries: Entry[] = [];

  deposit(amount: Bitcoin): void {
    this.#balance = btc(this.#balance + amount);
    this.#entries.push({ kind: "deposit", amount });
  }

  withdraw(amount: Bitcoin): void {
    if (amount > this.#balance) {
      throw new InsufficientFundsError();
    }
    this.#balance = btc(this.#balance - amount);
    this.#entries.push({ kind: "withdrawal", amount });
  }

  balance(): Bitcoin {
    return this.#balance;
  }

  history(): readonly Entry[] {
    return this.#entries.map((entry) => ({ ...entry }));
  }
}
