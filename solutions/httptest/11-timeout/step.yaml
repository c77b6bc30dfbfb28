kind: write
subject: a version of fetchWithMirror
bugs:
  - says: gives the mirror the deadline that has already passed
    try: After a timeout, does the mirror's feed come back?
    file: mirror.ts
    find: "{ signal: deadline() }"
    replace: "{ signal }"
  - says: would wait for the mirror for ever
    try: Make both servers slow.
    file: mirror.ts
    find: "fetchFeed(mirrorUrl, { signal: deadline() })"
    replace: fetchFeed(mirrorUrl)
  - says: turns to the mirror after any failure
    try: Let the main server answer 410 in good time.
    file: mirror.ts
    find: if (!signal.aborted) throw error;
    replace: ""
  - says: turns to the mirror when the main server's page is not a feed
    try: Not every failure is an HttpError. Answer 200, with some plain text.
    file: mirror.ts
    find: "!signal.aborted"
    replace: error instanceof Error && "status" in error
  - says: downloads from the mirror even when the main server has answered
    try: Prove that the mirror got no request.
    file: mirror.ts
    find: return await fetchFeed(mainUrl, { signal });
    replace: |-
      const feed = await fetchFeed(mainUrl, { signal });
      await fetchFeed(mirrorUrl, { signal: deadline() }).catch(() => {});
      return feed;
rewrites:
  - says: recognises a timeout by comparing the error with the signal's reason
    file: mirror.ts
    find: "!signal.aborted"
    replace: error !== signal.reason
