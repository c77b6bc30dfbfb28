import { exactly, signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { InsufficientFundsError } from "./errors.ts";
import type { Result } from "./result.ts";
import type { Wallet } from "./wallet.ts";

exactly<
  Result<string, AggregateError>,
  { ok: true; value: string } | { ok: false; error: AggregateError }
>(
  "result.ts",
  "Result<T, E> … either `ok` is `true` and there is a `value`,\nor `ok` is `false` and there is an `error`",
);
signature<
  Wallet["tryWithdraw"],
  (amount: Bitcoin) => Result<Bitcoin, InsufficientFundsError>
>(
  "wallet.ts",
  "tryWithdraw(amount: Bitcoin): Result<Bitcoin, InsufficientFundsError>",
);
signature<Parameters<Wallet["tryWithdraw"]>, [Bitcoin, ...unknown[]]>(
  "wallet.ts",
  "tryWithdraw(amount: Bitcoin): Result<Bitcoin, InsufficientFundsError>",
);
