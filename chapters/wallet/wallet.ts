import { type Bitcoin, btc } from "./bitcoin.ts";

export class Wallet {
  deposit(amount: Bitcoin): void {}

  balance(): Bitcoin {
    return btc(0);
  }
}
