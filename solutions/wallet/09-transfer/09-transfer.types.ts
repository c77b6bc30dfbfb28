import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { findCause, TransferError } from "./errors.ts";
import type { transfer } from "./transfer.ts";
import type { Wallet } from "./wallet.ts";

signature<typeof transfer, (from: Wallet, to: Wallet, amount: Bitcoin) => void>(
  "transfer.ts",
  "export function transfer(from: Wallet, to: Wallet, amount: Bitcoin): void",
);
signature<TransferError, Error>("errors.ts", "TransferError … extends `Error`");
signature<
  typeof findCause,
  <E extends Error>(
    error: unknown,
    kind: new (...args: never[]) => E,
  ) => E | undefined
>(
  "errors.ts",
  `export function findCause<E extends Error>(
  error: unknown,
  kind: new (...args: never[]) => E,
): E | undefined`,
);
signature<Parameters<typeof transfer>, [Wallet, Wallet, Bitcoin, ...unknown[]]>(
  "transfer.ts",
  "export function transfer(from: Wallet, to: Wallet, amount: Bitcoin): void",
);
