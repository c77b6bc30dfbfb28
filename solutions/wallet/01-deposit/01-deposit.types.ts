import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { Wallet } from "./wallet.ts";

signature<Wallet["deposit"], (amount: Bitcoin) => void>(
  "wallet.ts",
  "deposit(amount: Bitcoin): void",
);
signature<Wallet["balance"], () => Bitcoin>("wallet.ts", "balance(): Bitcoin");
