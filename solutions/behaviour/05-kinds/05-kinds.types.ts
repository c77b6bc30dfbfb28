import { exactly } from "kata/signatures";
import type { Clipping } from "./clipping.ts";

exactly<Clipping["kind"], "highlight" | "note" | "bookmark" | "unknown">(
  "clipping.ts",
  'kind: "highlight" | "note" | "bookmark" | "unknown"',
);
