kind: write
bugs:
  - says: lets the last matching rule win
    try: Send a request that two rules match.
    file: routing.ts
    find: of rules)
    replace: of rules.toReversed())
  - says: gives up when the first rule does not match
    try: Send a request that only a later rule matches.
    file: routing.ts
    find: of rules)
    replace: of rules.slice(0, 1))
  - says: forgets each rule once it has been used
    try: Send the same request to one handler twice.
    edits:
      - file: routing.ts
        find: return async (request) => {
        replace: |-
          const used = new Set<Condition>();
          return async (request) => {
      - file: routing.ts
        find: if (await condition(request)) return handler(request);
        replace: |-
          if (!used.has(condition) && (await condition(request))) {
            used.add(condition);
            return handler(request);
          }
  - says: ignores its fallback
    file: routing.ts
    find: (fallback ?? unexpected)
    replace: unexpected
  - says: answers an empty 200 when nothing matches and there is no fallback
    try: Leave the fallback out, and send something that matches no rule.
    file: routing.ts
    find: (fallback ?? unexpected)(request)
    replace: fallback?.(request) ?? new Response()
  - says: calls the handler of every rule that matches, and keeps the first answer
    try: Spy on the handler that loses the contest.
    file: routing.ts
    find: |-
      for (const [condition, handler] of rules) {
            if (await condition(request)) return handler(request);
          }
    replace: |-
      const answers: Response[] = [];
      for (const [condition, handler] of rules) {
        if (await condition(request)) answers.push(await handler(request.clone()));
      }
      if (answers.length > 0) return answers[0];
  - says: answers a bare 500 when nothing matches
    try: Look for the method and the path in the body.
    file: routing.ts
    find: (fallback ?? unexpected)(request)
    replace: "fallback?.(request) ?? new Response(null, { status: 500 })"
rewrites:
  - says: asks every condition before it chooses a rule
    file: routing.ts
    find: |-
      for (const [condition, handler] of rules) {
            if (await condition(request)) return handler(request);
          }
    replace: |-
      const answers = await Promise.all(rules.map(([condition]) => condition(request)));
      if (answers.includes(true)) return rules[answers.indexOf(true)][1](request);
  - says: words the explanation differently
    file: routing.ts
    find: No rule matches ${request.method} ${pathname}
    replace: ${request.url} was not expected (method ${request.method})
