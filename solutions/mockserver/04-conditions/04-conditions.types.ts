import { exactly, signature } from "kata/signatures";
import type { Condition } from "./condition.ts";
import type { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";

exactly<Condition, (request: Request) => boolean | Promise<boolean>>(
  "condition.ts",
  "export type Condition = (request: Request) => boolean | Promise<boolean>",
);
signature<typeof pathEndsWith, (suffix: string) => Condition>(
  "matchers.ts",
  "export function pathEndsWith(suffix: string): Condition",
);
signature<typeof methodIs, (method: string) => Condition>(
  "matchers.ts",
  "export function methodIs(method: string): Condition",
);
signature<typeof bodyContains, (text: string) => Condition>(
  "matchers.ts",
  "export function bodyContains(text: string): Condition",
);
