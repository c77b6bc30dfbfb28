import { signature } from "kata/signatures";
import type { Handler } from "./handler.ts";
import type { fixed } from "./responses.ts";

signature<typeof fixed, (status: number, body?: string) => Handler>(
  "responses.ts",
  "export function fixed(status: number, body?: string): Handler",
);
