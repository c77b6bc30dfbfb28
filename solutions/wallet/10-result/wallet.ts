import { type Bitcoin, btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import type { Result } from "./result.ts";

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
    const result = this.tryWithdraw(amount);
    if (!result.ok) throw result.error;
  }

  tryWithdraw(amount: Bitcoin): Result<Bitcoin, InsufficientFundsError> {
    if (amount > this.#balance) {
      return { ok: false, error: new InsufficientFundsError() };
    }
    this.#balance = btc(this.#balance - amount);
    this.#entries.push({ kind: "withdrawal", amount });
    return { ok: true, value: this.#balance };
  }

  balance(): Bitcoin {
    return this.#balance;
  }

  history(): readonly Entry[] {
    return this.#entries.map((entry) => ({ ...entry }));
  }
}
