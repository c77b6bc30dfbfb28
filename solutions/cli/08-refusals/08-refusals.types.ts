import { signature } from "kata/signatures";
import type { main } from "./backup.ts";
import type { Main } from "./io.ts";

signature<typeof main, Main>(
  "backup.ts",
  "main(args: string[], io: Io): Promise<number>",
);
