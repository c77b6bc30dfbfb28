import { exactly, signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { Entry, Wallet } from "./wallet.ts";

exactly<Entry, { kind: "deposit" | "withdrawal"; amount: Bitcoin }>(
  "wallet.ts",
  `export interface Entry {
  readonly kind: "deposit" | "withdrawal";
  readonly amount: Bitcoin;
}`,
);
signature<Wallet["history"], () => readonly Entry[]>(
  "wallet.ts",
  "history(): readonly Entry[]",
);
