kind: write
list:
  - rule: A request goes to `handler` if the condition holds
    tests: [goes to the handler]
  - rule: It goes to `otherwise` if the condition does not hold
    tests: [goes to otherwise, can still read]
  - rule: A condition that answers with a promise is waited for
    tests: [with a promise]
  - rule: The handler that was not chosen is not called
    tests: [only one handler]
  - rule: If there is no `otherwise` to go to, the answer is a 500
    tests: [gets a 500]
  - rule: The body of that 500 contains the request's method and its path
    tests: [says what]
bugs:
  - says: answers 500 even though the condition holds
    rule: 1
    try: Send a request that gets a yes, and check the status.
    file: routing.ts
    find: return handler(request);
    replace: return unexpected(request);
  - says: never sends a request to its `otherwise`, but to `handler` instead
    rule: 2
    try: Give the two handlers different statuses, and send a request that gets a no.
    file: routing.ts
    find: (otherwise ?? unexpected)
    replace: "(otherwise ? handler : unexpected)"
  - says: answers 500 even though it was given an `otherwise`
    rule: 2
    try: Give it an `otherwise`, and send a request that gets a no.
    file: routing.ts
    find: (otherwise ?? unexpected)
    replace: unexpected
  - says: decides once, and sends every later request the same way
    rule: 2
    try: Send one handler a request that gets a yes, and then one that gets a no.
    edits:
      - file: routing.ts
        find: return async (request) => {
        replace: |-
          let holds: boolean | undefined;
          return async (request) => {
      - file: routing.ts
        find: if (await condition(request)) return handler(request);
        replace: |-
          holds ??= await condition(request);
          if (holds) return handler(request);
  - says: uses up the body before it hands a request on
    rule: 2
    try: Send a body, and let the chosen handler answer with it.
    file: routing.ts
    find: if (await condition(request)) return handler(request);
    replace: |-
      const holds = await condition(request);
      await request.text();
      if (holds) return handler(request);
  - says: takes a promise of false for a yes
    rule: 3
    try: Use an async condition, such as `bodyContains`, that says no.
    file: routing.ts
    find: await condition(request)
    replace: condition(request)
  - says: calls `otherwise` too when the condition holds
    rule: 4
    try: Spy on `otherwise`, and send a request that gets a yes.
    file: routing.ts
    find: return handler(request);
    replace: "{ await otherwise?.(request.clone()); return handler(request); }"
  - says: calls `handler` too when the condition does not hold
    rule: 4
    try: Spy on `handler`, and send a request that gets a no.
    file: routing.ts
    find: return (otherwise ?? unexpected)(request);
    replace: |-
      await handler(request.clone());
      return (otherwise ?? unexpected)(request);
  - says: answers an unexpected request with 404
    rule: 5
    try: Leave `otherwise` out, and check the status.
    file: routing.ts
    find: "status: 500"
    replace: "status: 404"
  - says: leaves the method out of its explanation
    rule: 6
    try: Look for both the method and the path in the body.
    file: routing.ts
    find: "${request.method} "
    replace: ""
  - says: leaves the path out of its explanation
    rule: 6
    try: Look for both the method and the path in the body.
    file: routing.ts
    find: " ${pathname}"
    replace: ""
rewrites:
  - says: words the explanation differently
    file: routing.ts
    find: No rule matches ${request.method} ${pathname}
    replace: ${request.url} was not expected (method ${request.method})
