import { exactly, signature } from "kata/signatures";
import type { createIssue, Draft, Issue } from "./tracker.ts";

exactly<Draft, { title: string; body: string }>(
  "tracker.ts",
  `export interface Draft {
  title: string;
  body: string;
}`,
);
exactly<Issue, { number: number; url: string }>(
  "tracker.ts",
  `export interface Issue {
  number: number;
  url: string;
}`,
);
signature<
  typeof createIssue,
  (address: string, draft: Draft) => Promise<Issue>
>(
  "tracker.ts",
  `export async function createIssue(
  address: string,
  { title, body }: Draft,
): Promise<Issue>`,
);
