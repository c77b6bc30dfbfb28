import { HttpError } from "./errors.ts";
import { type Feed, parseFeed } from "./rss.ts";

export async function fetchFeed(url: string): Promise<Feed> {
  const response = await fetch(url);
  const body = await response.text();
  if (!response.ok) throw new HttpError(response.status);
  return parseFeed(body);
}
