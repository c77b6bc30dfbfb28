import { fetchFeed } from "./feed.ts";
import type { Feed } from "./rss.ts";

/** Falls back on the mirror if the main server misses its deadline. */
export async function fetchWithMirror(
  mainUrl: string,
  mirrorUrl: string,
  deadline: () => AbortSignal,
): Promise<Feed> {
  const signal = deadline();
  try {
    return await fetchFeed(mainUrl, { signal });
  } catch (error) {
    if (!signal.aborted) throw error;
    return fetchFeed(mirrorUrl, { signal: deadline() });
  }
}
