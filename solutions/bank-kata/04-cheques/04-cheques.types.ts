import { signature } from "kata/signatures";
import type { Account } from "./bank.ts";

signature<Account["depositCheque"], (pence: number) => void>(
  "bank.ts",
  "depositCheque(pence: number): void",
);
