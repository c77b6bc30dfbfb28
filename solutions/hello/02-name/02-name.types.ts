import { signature } from "kata/signatures";
import type { greet } from "./hello.ts";

signature<typeof greet, (name?: string) => string>(
  "hello.ts",
  'export function greet(name: string = ""): string',
);
