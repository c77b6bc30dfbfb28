import { exactly, signature } from "kata/signatures";
import type { fetchFeed } from "./feed.ts";
import type { Feed, parseFeed } from "./rss.ts";

exactly<Feed, { title: string; episodes: readonly string[] }>(
  "rss.ts",
  `export interface Feed {
  readonly title: string;
  readonly episodes: readonly string[];
}`,
);
signature<typeof parseFeed, (xml: string) => Feed>(
  "rss.ts",
  "export function parseFeed(xml: string): Feed",
);
signature<typeof fetchFeed, (url: string) => Promise<Feed>>(
  "feed.ts",
  "export async function fetchFeed(url: string): Promise<Feed>",
);
