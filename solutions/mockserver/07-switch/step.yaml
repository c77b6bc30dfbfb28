kind: write
list:
  - rule: A request goes to the handler of the rule that matches it
    tests: [the rule that matches it]
  - rule: When several rules match, only the first one's handler is called
    tests: [two rules match]
  - rule: "Rules are not used up: every request starts again from the top"
    tests: [not used up]
  - rule: If no rule matches, the request goes to `fallback`
    tests: [the fallback answers]
  - rule: With no fallback, the answer is a 500 with the method and the path in it
    tests: [with no fallback]
bugs:
  - says: gives up when the first rule does not match
    rule: 1
    try: Send a request that only a later rule matches.
    file: routing.ts
    find: of rules)
    replace: of rules.slice(0, 1))
  - says: takes a promise of false for a yes
    rule: 1
    try: Let an earlier rule have an async condition that says no.
    file: routing.ts
    find: await condition(request)
    replace: condition(request)
  - says: lets the last matching rule win
    rule: 2
    try: Send a request that two rules match.
    file: routing.ts
    find: of rules)
    replace: of rules.toReversed())
  - says: calls the handler of every rule that matches, and keeps the first answer
    rule: 2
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
  - says: forgets each rule once it has been used
    rule: 3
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
    rule: 4
    try: Give it a fallback, and send something that matches no rule.
    file: routing.ts
    find: (fallback ?? unexpected)
    replace: unexpected
  - says: ignores its fallback when the list is empty
    rule: 4
    try: Give it a fallback, and no rules.
    file: routing.ts
    find: (fallback ?? unexpected)
    replace: "(rules.length > 0 && fallback ? fallback : unexpected)"
  - says: answers 200 when nothing matches and there is no fallback
    rule: 5
    try: Leave the fallback out, send something that matches no rule, and check the status.
    file: routing.ts
    find: "status: 500"
    replace: "status: 200"
  - says: leaves the method out of its 500
    rule: 5
    try: Look for the method and the path in the body.
    file: routing.ts
    find: "${request.method} "
    replace: ""
  - says: leaves the path out of its 500
    rule: 5
    try: Look for the method and the path in the body.
    file: routing.ts
    find: " ${pathname}"
    replace: ""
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
