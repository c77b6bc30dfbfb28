import { signature } from "kata/signatures";
import type { fetchFeed } from "./feed.ts";
import type { Feed } from "./rss.ts";

signature<
  typeof fetchFeed,
  (url: string, options?: { signal?: AbortSignal }) => Promise<Feed>
>(
  "feed.ts",
  `export async function fetchFeed(
  url: string,
  options: { signal?: AbortSignal } = {},
): Promise<Feed>`,
);
