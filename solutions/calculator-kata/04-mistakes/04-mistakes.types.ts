import { signature } from "kata/signatures";
import type { mistakes } from "./calculator.ts";

signature<
  typeof mistakes,
  (note: string) => readonly {
    line: number;
    entry: string;
    reason: "missing" | "not-a-count" | "too-many";
  }[]
>("calculator.ts", "mistakes(note: string): Mistake[]");
