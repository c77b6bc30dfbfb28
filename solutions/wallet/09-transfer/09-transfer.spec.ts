import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { findCause, InsufficientFundsError, TransferError } from "./errors.ts";
import { transfer } from "./transfer.ts";
import { Wallet } from "./wallet.ts";

function walletWith(amount: number): Wallet {
  const wallet = new Wallet();
  wallet.deposit(btc(amount));
  return wallet;
}

function thrownBy(action: () => void): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test("a transfer moves money from one wallet to another", () => {
  const from = walletWith(20);
  const to = walletWith(1);

  transfer(from, to, btc(7));

  expect(from.balance()).toBe(btc(13));
  expect(to.balance()).toBe(btc(8));
});

test("a refused transfer throws a TransferError", () => {
  const from = walletWith(20);
  const to = walletWith(1);

  const error = thrownBy(() => transfer(from, to, btc(21)));

  expect(error).toBeInstanceOf(TransferError);
});

test("the error keeps its cause", () => {
  const from = walletWith(20);
  const to = walletWith(1);

  const error = thrownBy(() => transfer(from, to, btc(21)));

  expect(error).toHaveProperty("cause", expect.any(InsufficientFundsError));
});

test("a refused transfer changes neither wallet", () => {
  const from = walletWith(20);
  const to = walletWith(1);

  expect(() => transfer(from, to, btc(21))).toThrow(TransferError);

  expect(from.balance()).toBe(btc(20));
  expect(to.balance()).toBe(btc(1));
  expect(from.history()).toEqual([{ kind: "deposit", amount: btc(20) }]);
  expect(to.history()).toEqual([{ kind: "deposit", amount: btc(1) }]);
});

test("findCause gives the error itself, if it matches", () => {
  const error = new TypeError("outer", { cause: new RangeError("root") });

  expect(findCause(error, TypeError)).toBe(error);
});

test("findCause finds a class anywhere along the chain", () => {
  const root = new RangeError("root");
  const middle = new Error("middle", { cause: root });
  const outer = new TypeError("outer", { cause: middle });

  expect(findCause(outer, RangeError)).toBe(root);
});

test("findCause gives the first of two matches", () => {
  const first = new RangeError("first", { cause: new RangeError("second") });
  const outer = new Error("outer", { cause: first });

  expect(findCause(outer, RangeError)).toBe(first);
});

test("findCause gives undefined when nothing matches", () => {
  const error = new Error("outer", { cause: new Error("root") });

  expect(findCause(error, RangeError)).toBeUndefined();
});

test("findCause gives undefined for what is not an Error", () => {
  const lookalike = { cause: new RangeError("root") };

  expect(findCause("not an error", RangeError)).toBeUndefined();
  expect(findCause(null, RangeError)).toBeUndefined();
  expect(findCause(lookalike, RangeError)).toBeUndefined();
});
