kind: write
subject: a version of fetchFeed
tests: [testing.ts]
bugs:
  - says: loses the episodes
    try: Put some in the feed, and compare the whole result.
    file: feed.ts
    find: parseFeed(await response.text())
    replace: "{ title: parseFeed(await response.text()).title, episodes: [] }"
  - says: drops the query from the URL
    try: Would your handler answer any differently without it?
    file: feed.ts
    find: fetch(url)
    replace: fetch(url.split("?")[0])
  - says: sends a POST
    try: Let the answer depend on `request.method`.
    file: feed.ts
    find: fetch(url)
    replace: 'fetch(url, { method: "POST" })'
  - says: garbles accented letters
    try: Plain English looks the same in most encodings.
    file: feed.ts
    find: await response.text()
    replace: Buffer.from(await response.arrayBuffer()).toString("latin1")
rewrites:
  - says: sends headers of its own
    file: feed.ts
    find: fetch(url)
    replace: 'fetch(url, { headers: { accept: "application/rss+xml", "user-agent": "podcasts" } })'
  - says: already refuses a failing status
    file: feed.ts
    find: return parseFeed
    replace: |-
      if (!response.ok) throw new Error("no feed");
      return parseFeed
