kind: write
tests: [serve-in-halves.ts]
list:
  - rule: If the signal is already aborted, the call rejects and sends nothing
    tests: [cancelled beforehand, never aborted]
  - rule: An abort during the first page rejects, without waiting for the server
    tests: [during the first page, does not wait]
  - rule: So does an abort during any later page
    tests: [during a later page]
  - rule: An abort halfway through a body gives the reason, not a `DecodeError`
    tests: [halfway through a body]
bugs:
  - says: overlooks a signal that was aborted before the call
    rule: 1
    file: repos.ts
    find: "const init = { headers: headersFor(options), signal: options.signal };"
    replace: |-
      const own = new AbortController();
      options.signal?.addEventListener("abort", () => own.abort(options.signal?.reason));
      const init = { headers: headersFor(options), signal: own.signal };
  - says: hides the signal's reason behind an error of its own
    rule: 1
    try: Abort with a reason, and expect that very object.
    file: repos.ts
    find: await fetch(url, init);
    replace: |-
      await fetch(url, init).catch((error: unknown) => {
        throw new Error(error instanceof Error ? error.message : "cancelled");
      });
  - says: sends a request before it notices that it was cancelled beforehand
    rule: 1
    try: The right rejection is not enough. Was the server called?
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      const response = await fetch(url, init.signal?.aborted ? { headers: init.headers } : init);
      init.signal?.throwIfAborted();
  - says: looks at the signal before each page, but never while it waits for one
    rule: 2
    try: Serve a single page, and abort from inside its handler.
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      init.signal?.throwIfAborted();
      const response = await fetch(url, { headers: init.headers });
  - says: rejects with an error of its own after an abort during the first page
    rule: 2
    try: Abort with a reason, and expect that very object.
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      init.signal?.throwIfAborted();
      const response = await fetch(url, init).catch((error: unknown) => {
        throw url === first ? new Error("cancelled") : error;
      });
  - says: notices an abort only once the server has answered
    rule: 2
    try: Abort in a handler that never answers.
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      init.signal?.throwIfAborted();
      // The timer stands in for a wait without end, so that a test fails quickly.
      let timer: NodeJS.Timeout | undefined;
      let waiting = true;
      const response = await new Promise<Response>((resolve, reject) => {
        fetch(url as string, url === first ? { headers: init.headers } : init).then(resolve, reject);
        init.signal?.addEventListener("abort", () => {
          if (waiting) timer = setTimeout(reject, 100, new Error("still waiting for the server"));
        });
      }).finally(() => { waiting = false; clearTimeout(timer); });
      init.signal?.throwIfAborted();
  - says: can be cancelled only during the first page
    rule: 3
    try: Let one page through, and abort during the next.
    file: repos.ts
    find: fetch(url, init)
    replace: "fetch(url, url === first ? init : { headers: init.headers })"
  - says: rejects with an error of its own after an abort during a later page
    rule: 3
    try: Abort with a reason, and expect that very object.
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      init.signal?.throwIfAborted();
      const response = await fetch(url, init).catch((error: unknown) => {
        throw url !== first ? new Error("cancelled") : error;
      });
  - says: reports an abort halfway through a body as a DecodeError
    rule: 4
    try: A handler runs too early for this. Abort from `serveInHalves`.
    file: json.ts
    find: await response.text();
    replace: |-
      await response.text().catch((cause: unknown) => {
        throw new DecodeError("expected JSON", { cause });
      });
  - says: stops listening to the signal once the headers have arrived
    rule: 4
    try: Would your test fail if the call did not reject at all?
    file: repos.ts
    find: const response = await fetch(url, init);
    replace: |-
      init.signal?.throwIfAborted();
      const own = new AbortController();
      const abort = () => own.abort(init.signal?.reason);
      init.signal?.addEventListener("abort", abort);
      const response = await fetch(url, { ...init, signal: own.signal });
      init.signal?.removeEventListener("abort", abort);
rewrites:
  - says: hands fetch a signal of its own, which follows the caller's
    file: repos.ts
    find: "const init = { headers: headersFor(options), signal: options.signal };"
    replace: |-
      options.signal?.throwIfAborted();
      const own = new AbortController();
      options.signal?.addEventListener("abort", () => own.abort(options.signal?.reason));
      const init = { headers: headersFor(options), signal: own.signal };
