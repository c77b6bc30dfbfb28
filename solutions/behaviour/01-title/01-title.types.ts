import { exactly, signature } from "kata/signatures";
import type { Clipping, parseClipping } from "./clipping.ts";

exactly<
  Pick<Clipping, "title" | "author">,
  { title: string; author: string | undefined }
>(
  "clipping.ts",
  `export interface Clipping {
  title: string;
  author: string | undefined;
}`,
);
signature<typeof parseClipping, (entry: string) => Clipping>(
  "clipping.ts",
  "parseClipping(entry: string): Clipping",
);
