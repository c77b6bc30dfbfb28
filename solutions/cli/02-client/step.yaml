kind: write
subject: a client
tests: [serve.ts]
bugs:
  - says: sends a PUT instead of a POST
    file: tracker.ts
    find: '"POST"'
    replace: '"PUT"'
  - says: does not say that it is sending JSON
    try: Look at the request's content-type header.
    file: tracker.ts
    find: 'headers: { "content-type": "application/json" },'
    replace: ""
  - says: sends the title again in place of the body
    try: Give them different texts, and check both.
    file: tracker.ts
    find: JSON.stringify({ title, body })
    replace: "JSON.stringify({ title, body: title })"
  - says: drops the path from the tracker's address
    try: Add a path to your server's url.
    file: tracker.ts
    find: '`${address.replace(/\/$/, "")}/issues`'
    replace: new URL("/issues", address)
  - says: doubles the slash when the address ends in one
    file: tracker.ts
    find: address.replace(/\/$/, "")
    replace: address
  - says: returns the address that it posted to as the issue's url
    try: Compare the whole result with what your server answered.
    file: tracker.ts
    find: return (await response.json()) as Issue;
    replace: "return { ...((await response.json()) as Issue), url: response.url };"
rewrites:
  - says: lays its JSON out differently, and sends another header
    edits:
      - file: tracker.ts
        find: JSON.stringify({ title, body })
        replace: JSON.stringify({ body, title }, null, 2)
      - file: tracker.ts
        find: "headers: {"
        replace: 'headers: { accept: "application/json",'
  - says: rejects unless the tracker answers with a number and a url
    file: tracker.ts
    find: return (await response.json()) as Issue;
    replace: |-
      const { number, url } = (await response.json()) as Partial<Issue>;
      if (!response.ok || typeof number !== "number" || typeof url !== "string") {
        throw new Error("the server's answer is not an issue");
      }
      return { number, url };
