import { expect, expectTypeOf, test } from "vitest";
import { type Bitcoin, btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Wallet } from "./wallet.ts";

test("a withdrawal that works gives the new balance", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));

  const result = wallet.tryWithdraw(btc(7));

  expect(result).toEqual({ ok: true, value: btc(13) });
  expect(wallet.balance()).toBe(btc(13));
  expect(wallet.history()[1]).toEqual({ kind: "withdrawal", amount: btc(7) });
});

test("an overdraft gives the error, and changes nothing", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));

  const result = wallet.tryWithdraw(btc(21));

  expect(result).toEqual({
    ok: false,
    error: expect.any(InsufficientFundsError),
  });
  expect(wallet.balance()).toBe(btc(20));
  expect(wallet.history()).toHaveLength(1);
});

test("the exact balance can be withdrawn", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));

  expect(wallet.tryWithdraw(btc(20))).toEqual({ ok: true, value: btc(0) });
});

test("the value cannot be read before ok is checked", () => {
  const result = new Wallet().tryWithdraw(btc(1));

  // @ts-expect-error: this might be a failure, which has no value
  result.value;
});

test("checking ok tells the compiler which side you have", () => {
  const result = new Wallet().tryWithdraw(btc(1));

  if (result.ok) {
    expectTypeOf(result.value).toExtend<Bitcoin>();
  } else {
    expectTypeOf(result.error).toExtend<InsufficientFundsError>();
  }
});
