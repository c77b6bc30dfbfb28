import { signature } from "kata/signatures";
import type { Bitcoin, format } from "./bitcoin.ts";

signature<typeof format, (amount: Bitcoin) => string>(
  "bitcoin.ts",
  "export function format(amount: Bitcoin): string",
);
signature<Parameters<typeof format>, [Bitcoin, ...unknown[]]>(
  "bitcoin.ts",
  "export function format(amount: Bitcoin): string",
);
