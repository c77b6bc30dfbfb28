import { signature } from "kata/signatures";
import type { Clipping } from "./clipping.ts";
import type { parseFile } from "./file.ts";

signature<typeof parseFile, (text: string) => Clipping[]>(
  "file.ts",
  "parseFile(text: string): Clipping[]",
);
