import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { Wallet } from "./wallet.ts";

signature<Wallet["deposit"], (amount: Bitcoin) => void>(
  "wallet.ts",
  "deposit(amount: Bitcoin): void",
);
signature<Wallet["balance"], () => Bitcoin>("wallet.ts", "balance(): Bitcoin");

// Once Bitcoin has its brand, a parameter that takes any number will not do.
signature<Parameters<Wallet["deposit"]>, [Bitcoin, ...unknown[]]>(
  "wallet.ts",
  "deposit(amount: Bitcoin): void",
);
