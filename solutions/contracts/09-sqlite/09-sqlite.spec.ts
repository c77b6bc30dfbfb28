import { expect, onTestFinished, test } from "vitest";
import { FakePantry } from "./fake-pantry.ts";
import { pantryContract } from "./pantry-contract.ts";
import { SqlitePantry } from "./sqlite-pantry.ts";

pantryContract("SQLite", async () => {
  const pantry = new SqlitePantry(":memory:");
  onTestFinished(() => pantry.close());
  return pantry;
});

pantryContract("the fake", async () => new FakePantry());

test("a SQLite pantry cannot be used once it is closed", async () => {
  const pantry = new SqlitePantry(":memory:");

  pantry.close();

  await expect(pantry.amountOf("egg")).rejects.toThrow();
  await expect(pantry.add("egg", 1)).rejects.toThrow();
  await expect(pantry.take("egg", 1)).rejects.toThrow();
});
