import type { Io } from "./io.ts";
import { slugify } from "./slugify.ts";

export async function main(args: string[], io: Io): Promise<number> {
  return 0;
}
