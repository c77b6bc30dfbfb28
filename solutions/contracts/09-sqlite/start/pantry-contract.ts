import { describe, expect, test } from "vitest";
import { NotEnoughError } from "./not-enough-error.ts";
import type { Pantry } from "./pantry.ts";

export function pantryContract(
  name: string,
  start: () => Promise<Pantry>,
): void {
  describe(name, () => {
    test.todo("taking too much is refused, and changes nothing");
  });
}
