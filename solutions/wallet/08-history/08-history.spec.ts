import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Wallet } from "./wallet.ts";

test("deposits are listed, oldest first", () => {
  const wallet = new Wallet();

  wallet.deposit(btc(20));
  wallet.deposit(btc(5));

  expect(wallet.history()).toEqual([
    { kind: "deposit", amount: btc(20) },
    { kind: "deposit", amount: btc(5) },
  ]);
});

test("withdrawals are listed too", () => {
  const wallet = new Wallet();

  wallet.deposit(btc(20));
  wallet.withdraw(btc(7));
  wallet.deposit(btc(5));

  expect(wallet.history()).toEqual([
    { kind: "deposit", amount: btc(20) },
    { kind: "withdrawal", amount: btc(7) },
    { kind: "deposit", amount: btc(5) },
  ]);
});

test("a refused withdrawal leaves no entry", () => {
  const wallet = new Wallet();

  expect(() => wallet.withdraw(btc(1))).toThrow(InsufficientFundsError);

  expect(wallet.history()).toEqual([]);
});

test("a caller cannot empty the history", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));

  Reflect.set(wallet.history(), "length", 0);

  expect(wallet.history()).toHaveLength(1);
});

test("the history still grows after a caller has had the list", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));
  Reflect.set(wallet.history(), "length", 0);

  wallet.deposit(btc(5));

  expect(wallet.history()).toHaveLength(2);
});

test("a caller cannot change an entry", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));

  Reflect.set(wallet.history()[0], "amount", btc(1000));

  expect(wallet.history()).toEqual([{ kind: "deposit", amount: btc(20) }]);
});

test("a caller cannot change an entry for a withdrawal", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));
  wallet.withdraw(btc(7));

  Reflect.set(wallet.history()[1], "amount", btc(1));

  expect(wallet.history()[1]).toEqual({ kind: "withdrawal", amount: btc(7) });
});
