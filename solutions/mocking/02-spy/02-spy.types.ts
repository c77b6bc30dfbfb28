import { exactly } from "kata/signatures";
import type { Sleeper } from "./sleeper.ts";

exactly<Sleeper, { sleep: () => Promise<void> }>(
  "sleeper.ts",
  `export interface Sleeper {
  sleep(): Promise<void>;
}`,
);
