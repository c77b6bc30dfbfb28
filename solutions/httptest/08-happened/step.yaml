kind: write
subject: a version of reportPlay
bugs:
  - says: builds the request, but never sends it
    try: Assert after the call, outside the handler.
    file: plays.ts
    find: const response = await fetch(
    replace: const response = new Response(); new Request(
  - says: reports each play twice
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
    file: plays.ts
    find: '"POST"'
    replace: '"PUT"'
  - says: posts to /play instead of /plays
    file: plays.ts
    find: /plays`
    replace: /play`
  - says: drops the path of the base URL
    try: Report to a base that ends in /stats.
    file: plays.ts
    find: "`${baseUrl}/plays`"
    replace: new URL("/plays", baseUrl)
  - says: does not label the body as JSON
    try: Look at the content-type header.
    file: plays.ts
    find: 'headers: { "content-type": "application/json" },'
    replace: ""
  - says: leaves the seconds out of the body
    file: plays.ts
    find: JSON.stringify(play)
    replace: "JSON.stringify({ episode: play.episode })"
  - says: ignores a failing status
    file: plays.ts
    find: if (!response.ok) throw new HttpError(response.status);
    replace: ""
rewrites:
  - says: adds a charset and another header, and orders the JSON differently
    edits:
      - file: plays.ts
        find: '"application/json"'
        replace: '"application/json; charset=utf-8", "user-agent": "podcasts"'
      - file: plays.ts
        find: JSON.stringify(play)
        replace: "JSON.stringify({ seconds: play.seconds, episode: play.episode }, null, 2)"
