import { signature } from "kata/signatures";
import type { inFinishOrder } from "./finish-order.ts";

signature<
  typeof inFinishOrder,
  <T>(tasks: readonly (() => Promise<T>)[]) => AsyncGenerator<T>
>(
  "finish-order.ts",
  `export async function* inFinishOrder<T>(
  tasks: readonly (() => Promise<T>)[],
): AsyncGenerator<T>`,
);
