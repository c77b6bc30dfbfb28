kind: write
subject: a version of fetchFeed
bugs:
  - says: looks at the signal once, before it starts, and never again
    try: Abort from inside the handler.
    file: feed.ts
    find: "const response = await fetch(url, { signal: options.signal });"
    replace: |-
      options.signal?.throwIfAborted();
      const response = await fetch(url);
  - says: listens for an abort, but misses one that has already happened
    try: Abort before you make the call.
    file: feed.ts
    find: "const response = await fetch(url, { signal: options.signal });"
    replace: |-
      const inner = new AbortController();
      options.signal?.addEventListener("abort", () => inner.abort(options.signal?.reason));
      const response = await fetch(url, { signal: inner.signal });
  - says: hides the signal's reason behind an error of its own
    try: Check which error comes out.
    file: feed.ts
    find: "fetch(url, { signal: options.signal })"
    replace: 'fetch(url, { signal: options.signal }).catch(() => { throw new Error("no feed"); })'
rewrites:
  - says: checks the signal itself before it passes it on
    file: feed.ts
    find: const response =
    replace: |-
      options.signal?.throwIfAborted();
      const response =
