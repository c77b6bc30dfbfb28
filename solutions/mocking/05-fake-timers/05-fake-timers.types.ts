import { signature } from "kata/signatures";
import type { wait } from "./wait.ts";

signature<typeof wait, (milliseconds: number) => Promise<void>>(
  "wait.ts",
  "wait(milliseconds: number): Promise<void>",
);
