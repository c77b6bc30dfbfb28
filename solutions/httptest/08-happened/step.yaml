kind: write
subject: a version of reportPlay
list:
  - rule: It sends exactly one `POST`, to `baseUrl` followed by `/plays`
    tests: [posts once]
  - rule: The base may have a path of its own, such as `/stats`
    tests: [keeps the base URL]
  - rule: The body is the play, as JSON
    tests: [sends the play]
  - rule: The `content-type` header contains `application/json`
    tests: [labels the body]
  - rule: A failing status rejects with an `HttpError`, as in step 5
    tests: [rejects with an HttpError]
bugs:
  - says: builds the request, but never sends it
    rule: 1
    try: Assert after the call, outside the handler.
    file: plays.ts
    find: const response = await fetch(
    replace: const response = new Response(); new Request(
  - says: reports each play twice
    rule: 1
    try: Keep every request, not just the last.
    edits:
      - file: plays.ts
        find: const response = await fetch(
        replace: const send = () => fetch(
      - file: plays.ts
        find: await response.body?.cancel();
        replace: |-
          await (await send()).text();
          const response = await send();
          await response.text();
  - says: sends a PUT
    rule: 1
    file: plays.ts
    find: '"POST"'
    replace: '"PUT"'
  - says: posts to /play instead of /plays
    rule: 1
    file: plays.ts
    find: /plays`
    replace: /play`
  - says: drops the path of the base URL
    rule: 2
    try: Report to a base that ends in /stats.
    file: plays.ts
    find: "`${baseUrl}/plays`"
    replace: new URL("/plays", baseUrl)
  - says: sends no body
    rule: 3
    try: Note the body that arrives.
    file: plays.ts
    find: "body: JSON.stringify(play),"
    replace: ""
  - says: leaves the seconds out of the body
    rule: 3
    file: plays.ts
    find: JSON.stringify(play)
    replace: "JSON.stringify({ episode: play.episode })"
  - says: leaves the episode out of the body
    rule: 3
    file: plays.ts
    find: JSON.stringify(play)
    replace: "JSON.stringify({ seconds: play.seconds })"
  - says: does not label the body as JSON
    rule: 4
    try: Look at the content-type header.
    file: plays.ts
    find: 'headers: { "content-type": "application/json" },'
    replace: ""
  - says: ignores a failing status
    rule: 5
    file: plays.ts
    find: if (!response.ok) throw new HttpError(response.status);
    replace: ""
  - says: rejects with a plain Error for a failing status
    rule: 5
    try: Name the class that you expect.
    file: plays.ts
    find: new HttpError(response.status)
    replace: new Error("failed")
  - says: leaves the status out of its HttpError
    rule: 5
    try: Look at the error's `status`.
    file: plays.ts
    find: new HttpError(response.status)
    replace: new HttpError(0)
rewrites:
  - says: adds a charset and other headers, reorders the JSON and rewords the error
    edits:
      - file: errors.ts
        find: "`the server answered ${status}`"
        replace: '"request failed"'
      - file: plays.ts
        find: '"application/json"'
        replace: '"application/json; charset=utf-8", accept: "text/plain", "user-agent": "podcasts", "cache-control": "no-cache", authorization: "Guest"'
      - file: plays.ts
        find: JSON.stringify(play)
        replace: "JSON.stringify({ seconds: play.seconds, episode: play.episode }, null, 2)"
