import { signature } from "kata/signatures";
import type { total } from "./calculator.ts";

signature<typeof total, (note: string) => number>(
  "calculator.ts",
  "total(note: string): number",
);
