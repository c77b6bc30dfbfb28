import { exactly, signature } from "kata/signatures";
import type { Place } from "./io.ts";
import type { readSettings, Settings } from "./settings.ts";

exactly<Settings, { tracker: string; title: string; body: string }>(
  "settings.ts",
  `export interface Settings {
  tracker: string;
  title: string;
  body: string;
}`,
);
signature<
  typeof readSettings,
  (args: string[], env: Place["env"], defaultTracker: string) => Settings
>(
  "settings.ts",
  `export function readSettings(
  args: string[],
  env: Env,
  defaultTracker: string,
): Settings`,
);
