import { exactly, signature } from "kata/signatures";
import type { Play, reportPlay } from "./plays.ts";

exactly<Play, { episode: string; seconds: number }>(
  "plays.ts",
  `export interface Play {
  readonly episode: string;
  readonly seconds: number;
}`,
);
signature<typeof reportPlay, (baseUrl: string, play: Play) => Promise<void>>(
  "plays.ts",
  "export async function reportPlay(baseUrl: string, play: Play): Promise<void>",
);
