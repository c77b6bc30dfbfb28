kind: write
bugs:
  - says: overlooks a signal that was aborted before the call
    file: repos.ts
    find: "const init = { headers: headersFor(options), signal: options.signal };"
    replace: |-
      const own = new AbortController();
      options.signal?.addEventListener("abort", () => own.abort(options.signal?.reason));
      const init = { headers: headersFor(options), signal: own.signal };
  - says: looks at the signal before each page, but never while it waits for one
    try: Abort from inside the handler of the last page.
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      init.signal?.throwIfAborted();
      const response = await fetch(url, { headers: init.headers });
  - says: can be cancelled only during the first page
    try: Let one page through, and abort during the next.
    file: repos.ts
    find: fetch(url, init)
    replace: "fetch(url, url === first ? init : { headers: init.headers })"
  - says: hides the signal's reason behind an error of its own
    try: Abort with a reason, and expect that very object.
    file: repos.ts
    find: await fetch(url, init);
    replace: |-
      await fetch(url, init).catch(() => {
        throw new Error("could not reach the server");
      });
  - says: sends a request before it notices that it was cancelled beforehand
    try: The right rejection is not enough. Was the server called?
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      const response = await fetch(url, init.signal?.aborted ? { headers: init.headers } : init);
      init.signal?.throwIfAborted();
rewrites:
  - says: hands fetch a signal of its own, which follows the caller's
    file: repos.ts
    find: "const init = { headers: headersFor(options), signal: options.signal };"
    replace: |-
      options.signal?.throwIfAborted();
      const own = new AbortController();
      options.signal?.addEventListener("abort", () => own.abort(options.signal?.reason));
      const init = { headers: headersFor(options), signal: own.signal };
