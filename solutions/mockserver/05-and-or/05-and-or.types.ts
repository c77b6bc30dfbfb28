import { signature } from "kata/signatures";
import type { Condition } from "./condition.ts";
import type { and, or } from "./logic.ts";

signature<typeof and, (...conditions: Condition[]) => Condition>(
  "logic.ts",
  "export function and(...conditions: Condition[]): Condition",
);
signature<typeof or, (...conditions: Condition[]) => Condition>(
  "logic.ts",
  "export function or(...conditions: Condition[]): Condition",
);
