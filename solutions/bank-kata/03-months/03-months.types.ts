import { signature } from "kata/signatures";
import type { Account } from "./bank.ts";

signature<Account["printMonth"], (month: string) => void>(
  "bank.ts",
  "printMonth(month: string): void",
);
