import { type Bitcoin, btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";

export class Wallet {
  #balance = btc(0);

  deposit(amount: Bitcoin): void {
    this.#balance = btc(this.#balance + amount);
  }

  withdraw(amount: Bitcoin): void {
    if (amount > this.#balance) {
      throw new InsufficientFundsError();
    }
    this.#balance = btc(this.#balance - amount);
  }

  balance(): Bitcoin {
    return this.#balance;
  }
}
