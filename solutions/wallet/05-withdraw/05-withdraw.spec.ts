import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { Wallet } from "./wallet.ts";

test("a withdrawal comes off the balance", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));

  wallet.withdraw(btc(7));

  expect(wallet.balance()).toBe(btc(13));
});
