kind: write
subject: a version of fetchFeed
list:
  - rule: An abort while it waits for the server rejects with the signal's reason
    tests: [aborting stops]
  - rule: So does a signal that had aborted before the call
    tests: [an earlier abort]
  - rule: With a signal that never aborts, it works as before
    tests: [a quiet signal]
bugs:
  - says: looks at the signal once, before it starts, and never again
    rule: 1
    try: Abort from inside the handler.
    file: feed.ts
    find: "const response = await fetch(url, { signal: options.signal });"
    replace: |-
      options.signal?.throwIfAborted();
      const response = await fetch(url);
  - says: hides the signal's reason behind an error of its own
    rule: 1
    try: Check which error comes out, with `rejects.toBe`.
    file: feed.ts
    find: "const response = await fetch(url, { signal: options.signal });"
    replace: |-
      options.signal?.throwIfAborted();
      const response = await fetch(url, { signal: options.signal }).catch((error) => { throw new Error(error.message); });
  - says: notices an abort only once the server has answered
    rule: 1
    try: Abort in a handler that never answers.
    file: feed.ts
    find: "const response = await fetch(url, { signal: options.signal });"
    replace: |-
      options.signal?.throwIfAborted();
      // The timer stands in for a wait without end, so that a test fails quickly.
      let timer: NodeJS.Timeout | undefined;
      let waiting = true;
      const response = await new Promise<Response>((resolve, reject) => {
        fetch(url).then(resolve, reject);
        options.signal?.addEventListener("abort", () => {
          if (waiting) timer = setTimeout(reject, 100, new Error("still waiting for the server"));
        });
      }).finally(() => { waiting = false; clearTimeout(timer); });
      options.signal?.throwIfAborted();
  - says: listens for an abort, but misses one that has already happened
    rule: 2
    try: Abort before you make the call.
    file: feed.ts
    find: "const response = await fetch(url, { signal: options.signal });"
    replace: |-
      const inner = new AbortController();
      options.signal?.addEventListener("abort", () => inner.abort(options.signal?.reason));
      const response = await fetch(url, { signal: inner.signal });
  - says: rejects with an error of its own if the signal had aborted already
    rule: 2
    try: Check which error comes out, with `rejects.toBe`.
    file: feed.ts
    find: const response =
    replace: |-
      if (options.signal?.aborted) throw new Error("too late");
      const response =
  - says: fails whenever it is given a signal, even one that never aborts
    rule: 3
    try: Pass a signal, leave it alone, and expect the feed.
    file: feed.ts
    find: return parseFeed(body);
    replace: |-
      if (options.signal) throw new Error("aborted");
      return parseFeed(body);
rewrites:
  - says: checks the signal itself before it passes it on
    file: feed.ts
    find: const response =
    replace: |-
      options.signal?.throwIfAborted();
      const response =
