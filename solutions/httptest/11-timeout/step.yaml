kind: write
subject: a version of fetchWithMirror
list:
  - rule: A main server that answers in time gives the feed; the mirror is not asked
    tests: [a prompt main server]
  - rule: If the main server times out, the feed comes from the mirror
    tests: [stands in]
  - rule: If the mirror times out too, it rejects with that signal's reason
    tests: [time out too]
  - rule: An `HttpError` is passed on unchanged, without turning to the mirror
    tests: [a failing status]
  - rule: So is any other failure, such as a page that is not a feed
    tests: [not a feed, endless redirects]
bugs:
  - says: returns the mirror's feed although the main server has answered
    rule: 1
    try: Give the two feeds different titles.
    file: mirror.ts
    find: return await fetchFeed(mainUrl, { signal });
    replace: |-
      await fetchFeed(mainUrl, { signal });
      return await fetchFeed(mirrorUrl, { signal });
  - says: downloads from the mirror even when the main server has answered
    rule: 1
    try: Prove that the mirror got no request.
    file: mirror.ts
    find: return await fetchFeed(mainUrl, { signal });
    replace: |-
      const feed = await fetchFeed(mainUrl, { signal });
      await fetchFeed(mirrorUrl, { signal: deadline() }).catch(() => {});
      return feed;
  - says: gives up after a timeout, without trying the mirror
    rule: 2
    try: Let the main server be slow, and expect the mirror's title.
    file: mirror.ts
    find: if (!signal.aborted) throw error;
    replace: if (error) throw error;
  - says: gives the mirror the deadline that has already passed
    rule: 2
    try: After a timeout, does the mirror's feed come back?
    file: mirror.ts
    find: "{ signal: deadline() }"
    replace: "{ signal }"
  - says: would wait for the mirror for ever
    rule: 3
    try: Make both servers slow.
    file: mirror.ts
    find: "fetchFeed(mirrorUrl, { signal: deadline() })"
    replace: fetchFeed(mirrorUrl)
  - says: rejects with an error of its own when the mirror times out
    rule: 3
    try: Check which error comes out.
    file: mirror.ts
    find: "fetchFeed(mirrorUrl, { signal: deadline() })"
    replace: 'fetchFeed(mirrorUrl, { signal: deadline() }).catch(() => { throw new Error("no feed"); })'
  - says: turns to the mirror after a failing status
    rule: 4
    try: Let the main server answer 410 in good time.
    file: mirror.ts
    find: "!signal.aborted"
    replace: '!signal.aborted && !("status" in Object(error))'
  - says: asks the mirror after a failing status, and then passes the error on
    rule: 4
    try: The right error is not enough. Prove that the mirror got no request.
    file: mirror.ts
    find: if (!signal.aborted) throw error;
    replace: |-
      if ("status" in Object(error)) await fetchFeed(mirrorUrl).catch(() => {});
      if (!signal.aborted) throw error;
  - says: hides an HttpError behind an error of its own
    rule: 4
    try: Name the class that you expect.
    file: mirror.ts
    find: throw error;
    replace: 'throw "status" in Object(error) ? new Error("no feed") : error;'
  - says: turns to the mirror when the main server's page is not a feed
    rule: 5
    try: Not every failure is an HttpError. Answer 200, with some plain text.
    file: mirror.ts
    find: "!signal.aborted"
    replace: error instanceof Error && "status" in error
  - says: hides any other failure behind an error of its own
    rule: 5
    try: Name the class that you expect.
    file: mirror.ts
    find: throw error;
    replace: 'throw "status" in Object(error) ? error : new Error("no feed");'
  - says: turns to the mirror when fetch itself fails
    rule: 5
    try: Let the main server redirect to itself, and expect a TypeError.
    file: mirror.ts
    find: "!signal.aborted"
    replace: "!signal.aborted && !(error instanceof TypeError)"
rewrites:
  - says: recognises a timeout by comparing the error with the signal's reason
    file: mirror.ts
    find: "!signal.aborted"
    replace: error !== signal.reason
