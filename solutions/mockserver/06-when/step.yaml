kind: write
bugs:
  - says: takes a promise of false for a yes
    try: Use an async condition, such as `bodyContains`, that says no.
    file: routing.ts
    find: await condition(request)
    replace: condition(request)
  - says: answers 500 even though it was given an `otherwise`
    file: routing.ts
    find: (otherwise ?? unexpected)
    replace: unexpected
  - says: calls both handlers, and then picks one of the answers
    try: Spy on the handler that should be left alone.
    edits:
      - file: routing.ts
        find: return (otherwise ?? unexpected)(request);
        replace: "return holds ? yes : no;"
      - file: routing.ts
        find: if (await condition(request)) return handler(request);
        replace: |-
          const holds = await condition(request);
          const yes = await handler(request.clone());
          const no = await (otherwise ?? unexpected)(request.clone());
  - says: answers an unexpected request with 404
    file: routing.ts
    find: "status: 500"
    replace: "status: 404"
  - says: leaves the method out of its explanation
    try: Look for both the method and the path in the body.
    file: routing.ts
    find: "${request.method} "
    replace: ""
  - says: leaves the path out of its explanation
    try: Look for both the method and the path in the body.
    file: routing.ts
    find: " ${pathname}"
    replace: ""
rewrites:
  - says: words the explanation differently
    file: routing.ts
    find: No rule matches ${request.method} ${pathname}
    replace: ${request.url} was not expected (method ${request.method})
