import { exactly, signature } from "kata/signatures";
import type { Condition } from "./condition.ts";
import type { Handler } from "./handler.ts";
import type { firstMatch, Rule } from "./routing.ts";

exactly<Rule, readonly [Condition, Handler]>(
  "routing.ts",
  "export type Rule = readonly [Condition, Handler]",
);
signature<
  typeof firstMatch,
  (rules: readonly Rule[], fallback?: Handler) => Handler
>(
  "routing.ts",
  `export function firstMatch(
  rules: readonly Rule[],
  fallback?: Handler,
): Handler`,
);
