import { signature } from "kata/signatures";
import type { Bitcoin, btc } from "./bitcoin.ts";

signature<typeof btc, (amount: number) => Bitcoin>(
  "bitcoin.ts",
  "export function btc(amount: number): Bitcoin",
);
