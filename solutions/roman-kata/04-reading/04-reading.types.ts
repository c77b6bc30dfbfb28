import { signature } from "kata/signatures";
import type { fromRoman } from "./roman.ts";

signature<typeof fromRoman, (numeral: string) => number>(
  "roman.ts",
  "fromRoman(numeral: string): number",
);
