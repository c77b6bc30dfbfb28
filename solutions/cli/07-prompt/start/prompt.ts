import type { Io } from "./io.ts";

export async function main(args: string[], io: Io): Promise<number> {
  return 0;
}
