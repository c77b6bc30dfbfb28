import type { Place } from "./io.ts";

export async function git(args: string[], place: Place): Promise<string> {
  return "";
}
