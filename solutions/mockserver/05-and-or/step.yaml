kind: write
subject: a condition
list:
  - rule: "`and` holds when all of its conditions hold, and only then"
    tests: ["at once, and is"]
  - rule: "`and` waits for a condition that answers with a promise"
    tests: ["later, and is"]
  - rule: "`or` holds when any of its conditions holds, and only then"
    tests: ["at once, or is"]
  - rule: "`or` waits for a condition that answers with a promise"
    tests: ["later, or is"]
  - rule: "`bodyContains` leaves the request's body unread"
    tests: [one body, leaves the body]
bugs:
  - says: lets the first condition decide, in `and`
    rule: 1
    try: Put a no after a yes.
    file: logic.ts
    find: if (!(await condition(request))) return false;
    replace: return condition(request);
  - says: never holds, in `and`
    rule: 1
    try: Does any test expect `and` to say yes?
    file: logic.ts
    find: "}\n    return true;"
    replace: "}\n    return false;"
  - says: takes a promise of false for a yes, in `and`
    rule: 2
    try: Give `and` an async condition that says no.
    file: logic.ts
    find: "!(await condition(request))"
    replace: "!condition(request)"
  - says: lets the first condition decide, in `or`
    rule: 3
    try: Put a yes after a no.
    file: logic.ts
    find: if (await condition(request)) return true;
    replace: return condition(request);
  - says: always holds, in `or`
    rule: 3
    try: Does any test expect `or` to say no?
    file: logic.ts
    find: |-
      }
          return false;
    replace: |-
      }
          return true;
  - says: takes a promise of false for a yes, in `or`
    rule: 4
    try: Give `or` only conditions that say no, and make one of them async.
    file: logic.ts
    find: if (await condition(request))
    replace: if (condition(request))
  - says: uses up the body, so that nobody else can read it
    rule: 5
    try: Let two things read the body of one request.
    file: matchers.ts
    find: request.clone().text()
    replace: request.text()
rewrites:
  - says: asks every condition, even when the answer is already known
    file: logic.ts
    with: rewrites/ask-all.ts
