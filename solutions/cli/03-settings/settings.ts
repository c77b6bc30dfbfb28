import { parseArgs } from "node:util";
import type { Env } from "./io.ts";

export interface Settings {
  tracker: string;
  title: string;
  body: string;
}

export function readSettings(
  args: string[],
  env: Env,
  defaultTracker: string,
): Settings {
  const { values, positionals } = parseArgs({
    args,
    options: { tracker: { type: "string" }, body: { type: "string" } },
    allowPositionals: true,
  });
  if (positionals.length !== 1) {
    throw new Error("give exactly one title");
  }
  return {
    tracker: values.tracker ?? (env.KATA_TRACKER || defaultTracker),
    title: positionals[0],
    body: values.body ?? "",
  };
}
