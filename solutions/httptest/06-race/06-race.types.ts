import { exactly, signature } from "kata/signatures";
import type { checkFeed, Health } from "./health.ts";

exactly<Health, "ok" | "gone" | "failing">(
  "health.ts",
  'export type Health = "ok" | "gone" | "failing"',
);
signature<typeof checkFeed, (url: string) => Promise<Health>>(
  "health.ts",
  "export async function checkFeed(url: string): Promise<Health>",
);
