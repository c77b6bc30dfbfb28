import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { Wallet } from "./wallet.ts";

signature<Wallet["withdraw"], (amount: Bitcoin) => void>(
  "wallet.ts",
  "withdraw(amount: Bitcoin): void",
);
signature<Parameters<Wallet["withdraw"]>, [Bitcoin, ...unknown[]]>(
  "wallet.ts",
  "withdraw(amount: Bitcoin): void",
);
