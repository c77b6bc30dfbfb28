import { exactly, signature } from "kata/signatures";
import type { greet, Language } from "./hello.ts";

exactly<Language, "en" | "it" | "de">(
  "hello.ts",
  'export type Language = "en" | "it" | "de"',
);
signature<typeof greet, (name?: string, language?: Language) => string>(
  "hello.ts",
  'export function greet(name: string = "", language: Language = "en"): string',
);
