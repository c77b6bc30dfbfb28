import { signature } from "kata/signatures";
import type { inStartOrder } from "./start-order.ts";

signature<
  typeof inStartOrder,
  <T>(tasks: readonly (() => Promise<T>)[]) => Promise<T[]>
>(
  "start-order.ts",
  `export function inStartOrder<T>(
  tasks: readonly (() => Promise<T>)[],
): Promise<T[]>`,
);
