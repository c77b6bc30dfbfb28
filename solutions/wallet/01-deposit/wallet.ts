import { type Bitcoin, btc } from "./bitcoin.ts";

export class Wallet {
  #balance = btc(0);

  deposit(amount: Bitcoin): void {
    this.#balance += amount;
  }

  balance(): Bitcoin {
    return this.#balance;
  }
}
