kind: write
subject: a client
tests: [serve.ts]
list:
  - rule: It sends one `POST` to the address with `/issues` added
    tests: [one POST]
  - rule: The request is JSON that holds just `title` and `body`
    tests: [posted as JSON]
  - rule: The `content-type` is `application/json`
    tests: [content type]
  - rule: The tracker's answer comes back as an `Issue`
    tests: [comes back]
  - rule: The address may have a path, and may end in a slash
    tests: [an address that ends in]
bugs:
  - says: sends a PUT instead of a POST
    rule: 1
    file: tracker.ts
    find: '"POST"'
    replace: '"PUT"'
  - says: posts to the address without adding /issues
    rule: 1
    try: Look at the request's path.
    file: tracker.ts
    find: "}/issues`"
    replace: "}`"
  - says: sends its POST twice
    rule: 1
    try: How many requests did your server receive?
    file: tracker.ts
    find: const response = await fetch(
    replace: let response = new Response(); for (const _ of [1, 2]) response = await fetch(
  - says: leaves the draft out of the request
    rule: 2
    try: Parse the body that your server received.
    file: tracker.ts
    find: "body: JSON.stringify({ title, body }),"
    replace: ""
  - says: sends the title again in place of the body
    rule: 2
    try: Give them different texts, and check both.
    file: tracker.ts
    find: JSON.stringify({ title, body })
    replace: "JSON.stringify({ title, body: title })"
  - says: sends the address too, beside the title and body
    rule: 2
    try: Compare the whole of the parsed JSON.
    file: tracker.ts
    find: JSON.stringify({ title, body })
    replace: JSON.stringify({ title, body, address })
  - says: does not say that it is sending JSON
    rule: 3
    try: Look at the request's content-type header.
    file: tracker.ts
    find: 'headers: { "content-type": "application/json" },'
    replace: ""
  - says: returns the answer's status as the issue's number
    rule: 4
    try: Compare the whole result with what your server answered.
    file: tracker.ts
    find: return (await response.json()) as Issue;
    replace: "return { ...((await response.json()) as Issue), number: response.status };"
  - says: returns the address that it posted to as the issue's url
    rule: 4
    try: Compare the whole result with what your server answered.
    file: tracker.ts
    find: return (await response.json()) as Issue;
    replace: "return { ...((await response.json()) as Issue), url: response.url };"
  - says: drops the path from the tracker's address
    rule: 5
    try: Add a path to your server's url.
    file: tracker.ts
    find: '`${address.replace(/\/$/, "")}/issues`'
    replace: new URL("/issues", address)
  - says: doubles the slash when the address ends in one
    rule: 5
    try: End the address with a slash.
    file: tracker.ts
    find: address.replace(/\/$/, "")
    replace: address
  - says: drops the last part of a path that does not end in a slash
    rule: 5
    try: End the address with /shop, and no slash.
    file: tracker.ts
    find: '`${address.replace(/\/$/, "")}/issues`'
    replace: new URL("issues", address)
rewrites:
  - says: lays its JSON out differently, and sends other headers
    edits:
      - file: tracker.ts
        find: JSON.stringify({ title, body })
        replace: JSON.stringify({ body, title }, null, 2)
      - file: tracker.ts
        find: "headers: {"
        replace: 'headers: { accept: "application/json", "user-agent": "issue", "x-client": "issue", "cache-control": "no-cache", authorization: "Guest",'
  - says: rejects unless the tracker answers with a number and a url
    file: tracker.ts
    find: return (await response.json()) as Issue;
    replace: |-
      const { number, url } = (await response.json()) as Partial<Issue>;
      if (!response.ok || typeof number !== "number" || typeof url !== "string") {
        throw new Error("the server's answer is not an issue");
      }
      return { number, url };
