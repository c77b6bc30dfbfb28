import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { OverLimitError, pay } from "./pay.ts";
import type { Wallet } from "./wallet.ts";

signature<OverLimitError, Error>(
  "pay.ts",
  "export class OverLimitError extends Error",
);
signature<typeof pay, (wallet: Wallet, price: Bitcoin) => void>(
  "pay.ts",
  "export function pay(wallet: Wallet, price: Bitcoin): void",
);
