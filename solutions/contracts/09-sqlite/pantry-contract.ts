import { describe, expect, test } from "vitest";
import { NotEnoughError } from "./not-enough-error.ts";
import type { Pantry } from "./pantry.ts";

export function pantryContract(
  name: string,
  start: () => Promise<Pantry>,
): void {
  describe(name, () => {
    test("taking too much is refused, and changes nothing", async () => {
      const pantry = await start();
      await pantry.add("egg", 5);

      await expect(pantry.take("egg", 6)).rejects.toThrow(NotEnoughError);

      expect(await pantry.amountOf("egg")).toBe(5);
    });

    test("everything that is there can be taken", async () => {
      const pantry = await start();
      await pantry.add("egg", 5);

      await pantry.take("egg", 5);

      expect(await pantry.amountOf("egg")).toBe(0);
    });

    test("capitals make no difference", async () => {
      const pantry = await start();

      await pantry.add("Egg", 5);
      await pantry.take("EGG", 2);

      expect(await pantry.amountOf("egg")).toBe(3);
      expect(await pantry.amountOf("eGG")).toBe(3);
    });

    test("amounts add up, for each ingredient by itself", async () => {
      const pantry = await start();

      await pantry.add("egg", 2);
      await pantry.add("flour", 100);
      await pantry.add("egg", 5);

      expect(await pantry.amountOf("egg")).toBe(7);
      expect(await pantry.amountOf("flour")).toBe(100);
    });

    test("there is none of what was never added", async () => {
      const pantry = await start();

      await expect(pantry.take("egg", 1)).rejects.toThrow(NotEnoughError);

      expect(await pantry.amountOf("egg")).toBe(0);
    });
  });
}
