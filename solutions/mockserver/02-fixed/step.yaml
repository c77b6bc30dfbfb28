kind: write
list:
  - rule: The handler answers with the status that it was given
    tests: [with its status]
  - rule: It answers with the body that it was given
    tests: [with its body]
  - rule: It can answer any number of requests, and each caller can read the body
    tests: [every request]
  - rule: With no `body` there is none, so that it can answer 204
    tests: [no body]
bugs:
  - says: answers 200 whatever status it was given
    rule: 1
    try: 200 is what you get by default. Ask for something else.
    file: responses.ts
    find: new Response(body, { status })
    replace: new Response(body)
  - says: leaves out the body
    rule: 2
    try: Read the body with `await response.text()`.
    file: responses.ts
    find: new Response(body, { status })
    replace: new Response(null, { status })
  - says: hands every request the same Response, whose body can be read only once
    rule: 3
    try: Call one handler twice, and read both bodies.
    file: responses.ts
    find: return () => new Response(body, { status });
    replace: |-
      const response = new Response(body, { status });
      return () => response;
  - says: turns a missing body into an empty string, and so cannot answer 204
    rule: 4
    try: Which status must not have a body at all?
    file: responses.ts
    find: new Response(body, { status })
    replace: new Response(body ?? "", { status })
rewrites:
  - says: answers with a promise, and adds a header
    file: responses.ts
    find: () => new Response(body, { status })
    replace: 'async () => new Response(body, { status, headers: { "cache-control": "no-store" } })'
