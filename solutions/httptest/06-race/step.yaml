kind: harden
subject: a version of checkFeed
bugs:
  - says: does not know that 404 means gone
    try: Which handler really answers your 404 test?
    file: health.ts
    find: "[404, 410]"
    replace: "[410]"
  - says: does not know that 410 means gone
    try: Which handler really answers your 410 test?
    file: health.ts
    find: "[404, 410]"
    replace: "[404]"
  - says: calls a feed gone whenever it cannot be fetched
    try: What should a 500 mean?
    file: health.ts
    find: 'isGone(error) ? "gone" : "failing"'
    replace: '"gone"'
  - says: never calls a feed ok
    try: Serve one that works.
    file: health.ts
    find: return "ok";
    replace: return "failing";
rewrites:
  - says: tries a second time before it gives up
    file: health.ts
    find: await fetchFeed(url);
    replace: await fetchFeed(url).catch(() => fetchFeed(url));
