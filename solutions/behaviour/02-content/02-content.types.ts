import { exactly } from "kata/signatures";
import type { Clipping } from "./clipping.ts";

exactly<Pick<Clipping, "content">, { content: string | undefined }>(
  "clipping.ts",
  "content: string | undefined",
);
