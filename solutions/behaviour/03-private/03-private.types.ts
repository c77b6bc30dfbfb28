import { signature } from "kata/signatures";
import type { Quoter } from "./quoter.ts";

signature<typeof Quoter, new (maxWords: number) => object>(
  "quoter.ts",
  "constructor(maxWords: number)",
);
signature<Quoter["quote"], (text: string, title: string) => string>(
  "quoter.ts",
  "quote(text: string, title: string): string",
);
