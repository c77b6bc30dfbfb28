import { signature } from "kata/signatures";
import type { git } from "./git.ts";
import type { Place } from "./io.ts";

signature<typeof git, (args: string[], place: Place) => Promise<string>>(
  "git.ts",
  "export async function git(args: string[], place: Place): Promise<string>",
);
