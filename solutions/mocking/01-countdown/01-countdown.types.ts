import { exactly, signature } from "kata/signatures";
import type { countdown, Writer } from "./countdown.ts";
import type { Sleeper } from "./sleeper.ts";

exactly<Writer, { write: (text: string) => void }>(
  "countdown.ts",
  `export interface Writer {
  write(text: string): void;
}`,
);
signature<typeof countdown, (out: Writer, sleeper: Sleeper) => Promise<void>>(
  "countdown.ts",
  "countdown(out: Writer, sleeper: Sleeper): Promise<void>",
);
