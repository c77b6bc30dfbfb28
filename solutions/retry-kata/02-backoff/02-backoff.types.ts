import { exactly } from "kata/signatures";
import type { Policy } from "./retry.ts";

exactly<Policy["factor"], number | undefined>("retry.ts", "factor?: number");
exactly<Policy["maxPauseMs"], number | undefined>(
  "retry.ts",
  "maxPauseMs?: number",
);
