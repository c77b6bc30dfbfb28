import { signature } from "kata/signatures";
import type { Handler } from "./handler.ts";
import type { content, html, json, xml } from "./responses.ts";

signature<
  typeof content,
  (status: number, type: string, body: string) => Handler
>(
  "responses.ts",
  "function content(status: number, type: string, body: string): Handler",
);
signature<typeof json, (status: number, value: unknown) => Handler>(
  "responses.ts",
  "function json(status: number, value: unknown): Handler",
);
signature<typeof xml, (status: number, body: string) => Handler>(
  "responses.ts",
  "function xml(status: number, body: string): Handler",
);
signature<typeof html, (status: number, body: string) => Handler>(
  "responses.ts",
  "function html(status: number, body: string): Handler",
);
