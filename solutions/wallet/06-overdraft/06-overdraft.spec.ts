import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Wallet } from "./wallet.ts";

function walletWith(amount: number): Wallet {
  const wallet = new Wallet();
  wallet.deposit(btc(amount));
  return wallet;
}

test("more than the balance is refused", () => {
  const wallet = walletWith(20);

  expect(() => wallet.withdraw(btc(21))).toThrow(InsufficientFundsError);
});

test("the refusal is a real Error", () => {
  expect(InsufficientFundsError.prototype).toBeInstanceOf(Error);
  expect(() => new Wallet().withdraw(btc(1))).toThrow(Error);
});

test("a refused withdrawal changes nothing", () => {
  const wallet = walletWith(20);

  expect(() => wallet.withdraw(btc(21))).toThrow(InsufficientFundsError);

  expect(wallet.balance()).toBe(btc(20));
});

test("the exact balance can be withdrawn", () => {
  const wallet = walletWith(20);

  wallet.withdraw(btc(20));

  expect(wallet.balance()).toBe(btc(0));
});
