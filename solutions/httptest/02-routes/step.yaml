kind: write
subject: an API
list:
  - rule: "`GET /shows/<id>` gives that one show, as JSON"
    tests: [found by its id, is there]
  - rule: "`GET` for an unknown id gets a 404"
    tests: [an unknown id]
  - rule: "`GET` for any other path gets a 404"
    tests: [an unknown path]
  - rule: "`POST`, `PUT`, `PATCH` or `DELETE` for the list or a known show gets a 405"
    tests: [is refused]
  - rule: "A 405 has the header `allow: GET`"
    tests: [GET is allowed]
  - rule: A query, such as `?from=home`, makes no difference
    tests: [the query]
bugs:
  - says: answers with the whole list when one show was asked for
    rule: 1
    try: A status cannot tell you what came back. Read the body.
    file: api.ts
    find: shows.find((show) => path === `/shows/${show.id}`)
    replace: "shows.some((show) => path === `/shows/${show.id}`) ? shows : undefined"
  - says: answers with the first show, whichever one was asked for
    rule: 1
    try: Give it two shows, ask for the second, and read the body.
    file: api.ts
    find: shows.find((show) => path === `/shows/${show.id}`)
    replace: "shows.some((show) => path === `/shows/${show.id}`) ? shows[0] : undefined"
  - says: sends the right show with a 201
    rule: 1
    try: Check the status as well as the body.
    file: api.ts
    find: Response.json(resource)
    replace: "Response.json(resource, { status: resource === shows ? 200 : 201 })"
  - says: answers 200 for a show that does not exist
    rule: 2
    try: Ask for an id that is not in the list.
    file: api.ts
    find: return shows.find((show) => path === `/shows/${show.id}`);
    replace: |-
      if (!/^\/shows\/[^/]+$/.test(path)) return undefined;
      return shows.find((show) => path === `/shows/${show.id}`) ?? [];
  - says: answers 400 for a show that does not exist
    rule: 2
    try: Expect the exact status.
    file: api.ts
    find: "status: 404"
    replace: 'status: /\/shows\/[^/]+$/.test(request.url) ? 400 : 404'
  - says: lists the shows at paths that have nothing to do with them
    rule: 3
    try: Ask for a path that does not begin with /shows.
    file: api.ts
    find: path === "/shows"
    replace: '!path.startsWith("/shows/")'
  - says: answers 400 for a path that it does not know
    rule: 3
    try: Expect the exact status.
    file: api.ts
    find: "status: 404"
    replace: 'status: /\/shows\/[^/]+$/.test(request.url) ? 404 : 400'
  - says: refuses other methods with a 403
    rule: 4
    try: Expect the exact status.
    file: api.ts
    find: "status: 405"
    replace: "status: 403"
  - says: treats POST as GET
    rule: 4
    try: The rule names four methods. Send a POST.
    file: api.ts
    find: request.method !== "GET"
    replace: '!["GET", "POST"].includes(request.method)'
  - says: treats PUT as GET
    rule: 4
    try: The rule names four methods. Send a PUT.
    file: api.ts
    find: request.method !== "GET"
    replace: '!["GET", "PUT"].includes(request.method)'
  - says: treats PATCH as GET
    rule: 4
    try: The rule names four methods. Send a PATCH.
    file: api.ts
    find: request.method !== "GET"
    replace: '!["GET", "PATCH"].includes(request.method)'
  - says: treats DELETE as GET
    rule: 4
    try: The rule names four methods. Send a DELETE.
    file: api.ts
    find: request.method !== "GET"
    replace: '!["GET", "DELETE"].includes(request.method)'
  - says: refuses other methods for the list, but not for a show
    rule: 4
    try: Send one to a known show's path.
    file: api.ts
    find: request.method !== "GET"
    replace: request.method !== "GET" && resource === shows
  - says: refuses other methods for a show, but not for the list
    rule: 4
    try: Send one to /shows.
    file: api.ts
    find: request.method !== "GET"
    replace: request.method !== "GET" && resource !== shows
  - says: leaves the allow header off a 405
    rule: 5
    try: Look at `response.headers.get("allow")`.
    file: api.ts
    find: '{ status: 405, headers: { allow: "GET" } }'
    replace: "{ status: 405 }"
  - says: names the refused method in the allow header
    rule: 5
    try: Check the header's value, and not just that it is there.
    file: api.ts
    find: 'allow: "GET"'
    replace: "allow: request.method"
  - says: answers 404 as soon as there is a query
    rule: 6
    try: Put something like ?from=home on a path that works.
    file: api.ts
    find: new URL(request.url).pathname
    replace: request.url.slice(new URL(request.url).origin.length)
rewrites:
  - says: explains its refusals in JSON, and indents its answers
    edits:
      - file: api.ts
        find: Response.json(resource)
        replace: 'new Response(JSON.stringify(resource, null, 2), { headers: { "content-type": "application/json" } })'
      - file: api.ts
        find: 'new Response("not found", { status: 404'
        replace: 'Response.json({ error: "no such thing" }, { status: 404, headers: { allow: "GET" }'
      - file: api.ts
        find: 'new Response(null, { status: 405, headers: { allow: "GET" } })'
        replace: 'Response.json({ error: "read only" }, { status: 405, headers: { Allow: "GET", "cache-control": "no-store" } })'
  - says: checks the method before the path, and allows HEAD and OPTIONS
    edits:
      - file: api.ts
        find: request.method !== "GET"
        replace: '!["GET", "HEAD", "OPTIONS"].includes(request.method)'
      - file: api.ts
        find: if (!resource)
        replace: if (!resource && request.method === "GET")
  - says: ignores a slash at the end of the path
    file: api.ts
    find: new URL(request.url).pathname
    replace: new URL(request.url).pathname.replace(/\/$/, "")
