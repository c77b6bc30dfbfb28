import { exactly } from "kata/signatures";
import type { Policy } from "./retry.ts";

exactly<Policy["deadlineMs"], number | undefined>(
  "retry.ts",
  "deadlineMs?: number",
);
