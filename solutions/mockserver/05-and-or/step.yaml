kind: write
subject: a condition
bugs:
  - says: takes a promise of false for a yes, in `and`
    try: Give `and` an async condition that says no.
    file: logic.ts
    find: "!(await condition(request))"
    replace: "!condition(request)"
  - says: takes a promise of false for a yes, in `or`
    try: Give `or` only conditions that say no, and make one of them async.
    file: logic.ts
    find: if (await condition(request))
    replace: if (condition(request))
  - says: lets the first condition decide, in `and`
    try: Put a no after a yes.
    file: logic.ts
    find: if (!(await condition(request))) return false;
    replace: return condition(request);
  - says: lets the first condition decide, in `or`
    try: Put a yes after a no.
    file: logic.ts
    find: if (await condition(request)) return true;
    replace: return condition(request);
  - says: uses up the body, so that nobody else can read it
    try: Let two things read the body of one request.
    file: matchers.ts
    find: request.clone().text()
    replace: request.text()
rewrites:
  - says: asks every condition, even when the answer is already known
    file: logic.ts
    with: rewrites/ask-all.ts
