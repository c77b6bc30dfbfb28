import { signature } from "kata/signatures";
import type { footers } from "./footers.ts";

signature<typeof footers, (total: number) => (() => string)[]>(
  "footers.ts",
  "export function footers(total: number): (() => string)[]",
);
