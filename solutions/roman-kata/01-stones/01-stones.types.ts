import { signature } from "kata/signatures";
import type { toRoman } from "./roman.ts";

signature<typeof toRoman, (number: number) => string>(
  "roman.ts",
  "toRoman(number: number): string",
);
