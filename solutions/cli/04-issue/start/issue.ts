import type { Main } from "./io.ts";

export function issueCommand(defaultTracker: string): Main {
  return async (args, io) => {
    return 0;
  };
}
