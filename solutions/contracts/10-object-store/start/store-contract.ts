import { describe, expect, test } from "vitest";
import type { ObjectStore } from "./object-store.ts";

export function storeContract(
  name: string,
  start: () => Promise<ObjectStore>,
): void {
  describe(name, () => {
    test.todo("get gives the body that was put last");
  });
}
