import { signature } from "kata/signatures";
import type { Account } from "./bank.ts";

signature<Account["withdraw"], (pence: number) => void>(
  "bank.ts",
  "withdraw(pence: number): void",
);
