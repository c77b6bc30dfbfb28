import { signature } from "kata/signatures";
import type { Pantry } from "./pantry.ts";
import type { SqlitePantry } from "./sqlite-pantry.ts";

signature<
  typeof SqlitePantry,
  new (
    file: string,
  ) => Pantry & { close(): void }
>(
  "sqlite-pantry.ts",
  `export class SqlitePantry implements Pantry {
  constructor(file: string)
  close(): void`,
);
