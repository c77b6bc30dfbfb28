import { signature } from "kata/signatures";
import type { fetchWithMirror } from "./mirror.ts";
import type { Feed } from "./rss.ts";

signature<
  typeof fetchWithMirror,
  (main: string, mirror: string, deadline: () => AbortSignal) => Promise<Feed>
>(
  "mirror.ts",
  `export async function fetchWithMirror(
  mainUrl: string,
  mirrorUrl: string,
  deadline: () => AbortSignal,
): Promise<Feed>`,
);
