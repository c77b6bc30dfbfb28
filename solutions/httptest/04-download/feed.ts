import { type Feed, parseFeed } from "./rss.ts";

export async function fetchFeed(url: string): Promise<Feed> {
  const response = await fetch(url);
  return parseFeed(await response.text());
}
