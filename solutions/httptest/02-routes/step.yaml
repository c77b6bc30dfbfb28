kind: write
subject: an API
bugs:
  - says: answers 200 for a show that does not exist
    try: Ask for an id that is not in the list.
    file: api.ts
    find: return shows.find((show) => path === `/shows/${show.id}`);
    replace: |-
      if (!path.startsWith("/shows/")) return undefined;
      return shows.find((show) => path === `/shows/${show.id}`) ?? [];
  - says: answers with the first show, whichever one was asked for
    try: Give it two shows, ask for the second, and read the body.
    file: api.ts
    find: shows.find((show) => path === `/shows/${show.id}`)
    replace: "shows.some((show) => path === `/shows/${show.id}`) ? shows[0] : undefined"
  - says: lists the shows at paths that have nothing to do with them
    try: Ask for a path that does not begin with /shows.
    file: api.ts
    find: path === "/shows"
    replace: '!path.startsWith("/shows/")'
  - says: treats every method as GET
    file: api.ts
    find: request.method !== "GET"
    replace: request.method === ""
  - says: answers 404 as soon as there is a query
    try: Put something like ?from=home on a path that works.
    file: api.ts
    find: new URL(request.url).pathname
    replace: request.url.slice(new URL(request.url).origin.length)
rewrites:
  - says: explains its refusals in JSON
    edits:
      - file: api.ts
        find: new Response("not found",
        replace: 'Response.json({ error: "no such thing" },'
      - file: api.ts
        find: 'new Response(null, { status: 405, headers: { allow: "GET" } })'
        replace: 'Response.json({ error: "read only" }, { status: 405 })'
  - says: checks the method before the path, and allows HEAD
    edits:
      - file: api.ts
        find: request.method !== "GET"
        replace: '!["GET", "HEAD"].includes(request.method)'
      - file: api.ts
        find: if (!resource)
        replace: if (!resource && request.method === "GET")
  - says: ignores a slash at the end of the path
    file: api.ts
    find: new URL(request.url).pathname
    replace: new URL(request.url).pathname.replace(/\/$/, "")
