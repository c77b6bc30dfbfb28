import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { pay } from "./pay.ts";
import { Wallet } from "./wallet.ts";

test("a price over the limit is refused", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(500));

  expect(() => pay(wallet, btc(101))).toThrow("over the spending limit");
});

test("a price that the wallet cannot cover is refused", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(5));

  expect(() => pay(wallet, btc(6))).toThrow("insufficient funds");
});

test("a price at the limit is paid", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(500));

  pay(wallet, btc(100));

  expect(wallet.balance()).toBe(btc(400));
});
