import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { topUp } from "./top-up.ts";
import type { Wallet } from "./wallet.ts";

signature<typeof topUp, (wallet: Wallet, amount: Bitcoin) => Wallet>(
  "top-up.ts",
  "export function topUp(wallet: Wallet, amount: Bitcoin): Wallet",
);
signature<Parameters<typeof topUp>, [Wallet, Bitcoin, ...unknown[]]>(
  "top-up.ts",
  "export function topUp(wallet: Wallet, amount: Bitcoin): Wallet",
);
