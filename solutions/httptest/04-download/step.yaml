kind: write
subject: a version of fetchFeed
tests: [testing.ts]
list:
  - rule: The feed is downloaded and parsed, with its title and its episodes
    tests: [downloaded and parsed]
  - rule: The request is a `GET` for that very URL, path and query included
    tests: [a GET for the whole URL]
  - rule: The body is read as UTF-8
    tests: [UTF-8]
bugs:
  - says: returns an empty feed, whatever the server says
    rule: 1
    try: Serve a feed, and compare the whole result.
    file: feed.ts
    find: parseFeed(await response.text())
    replace: '{ ...parseFeed(await response.text()), title: "", episodes: [] }'
  - says: loses the episodes
    rule: 1
    try: Put some in the feed, and compare the whole result.
    file: feed.ts
    find: parseFeed(await response.text())
    replace: "{ title: parseFeed(await response.text()).title, episodes: [] }"
  - says: drops the query from the URL
    rule: 2
    try: Would your handler answer any differently without it?
    file: feed.ts
    find: fetch(url)
    replace: fetch(url.split("?")[0])
  - says: drops the path from the URL
    rule: 2
    try: Ask for a path, and let the answer depend on it.
    file: feed.ts
    find: fetch(url)
    replace: fetch(new URL(url).origin + new URL(url).search)
  - says: sends a POST
    rule: 2
    try: Let the answer depend on `request.method`.
    file: feed.ts
    find: fetch(url)
    replace: 'fetch(url, { method: "POST" })'
  - says: garbles accented letters
    rule: 3
    try: Plain English looks the same in most encodings.
    file: feed.ts
    find: await response.text()
    replace: Buffer.from(await response.arrayBuffer()).toString("latin1")
rewrites:
  - says: sends headers of its own, and gives an empty feed for a page that is not one
    edits:
      - file: feed.ts
        find: fetch(url)
        replace: 'fetch(url, { headers: { accept: "application/rss+xml", "user-agent": "podcasts", "cache-control": "no-cache", authorization: "Guest", "content-type": "text/plain" } })'
      - file: feed.ts
        find: parseFeed(await response.text())
        replace: 'response.text().then(parseFeed).catch(() => ({ title: "", episodes: [] }))'
  - says: already refuses a failing status
    file: feed.ts
    find: return parseFeed
    replace: |-
      if (!response.ok) throw new Error("no feed");
      return parseFeed
