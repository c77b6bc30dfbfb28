import { exactly, signature } from "kata/signatures";
import type { FeedError } from "./errors.ts";
import type { decodeTick, Tick } from "./tick.ts";

exactly<Tick, { symbol: string; price: number }>(
  "tick.ts",
  `export interface Tick {
  readonly symbol: string;
  readonly price: number;
}`,
);
signature<typeof decodeTick, (text: string) => Tick | undefined>(
  "tick.ts",
  "export function decodeTick(text: string): Tick | undefined",
);
signature<FeedError, Error>(
  "errors.ts",
  "export class FeedError extends Error",
);
