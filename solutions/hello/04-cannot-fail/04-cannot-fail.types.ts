import { signature } from "kata/signatures";
import type { greetAll } from "./greet-all.ts";

signature<typeof greetAll, (names: string[]) => string>(
  "greet-all.ts",
  "export function greetAll(names: string[]): string",
);
