import { signature } from "kata/signatures";
import type { greet } from "./hello.ts";

signature<ReturnType<typeof greet>, string>(
  "hello.ts",
  "export function greet(): string",
);
