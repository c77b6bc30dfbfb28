import { signature } from "kata/signatures";
import type { Condition } from "./condition.ts";
import type { Handler } from "./handler.ts";
import type { when } from "./routing.ts";

signature<
  typeof when,
  (condition: Condition, handler: Handler, otherwise?: Handler) => Handler
>(
  "routing.ts",
  `export function when(
  condition: Condition,
  handler: Handler,
  otherwise?: Handler,
): Handler`,
);
