import { signature } from "kata/signatures";
import type { Main } from "./io.ts";
import type { main } from "./prompt.ts";

signature<typeof main, Main>(
  "prompt.ts",
  "main(args: string[], io: Io): Promise<number>",
);
