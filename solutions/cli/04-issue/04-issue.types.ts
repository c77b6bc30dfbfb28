import { signature } from "kata/signatures";
import type { Main } from "./io.ts";
import type { issueCommand } from "./issue.ts";

signature<typeof issueCommand, (defaultTracker: string) => Main>(
  "issue.ts",
  "export function issueCommand(defaultTracker: string): Main",
);
