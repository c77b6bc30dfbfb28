import type { Bitcoin } from "./bitcoin.ts";
import { TransferError } from "./errors.ts";
import type { Wallet } from "./wallet.ts";

export function transfer(from: Wallet, to: Wallet, amount: Bitcoin): void {
  try {
    from.withdraw(amount);
  } catch (cause) {
    throw new TransferError("the transfer failed", { cause });
  }
  to.deposit(amount);
}
