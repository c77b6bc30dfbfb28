kind: write
bugs:
  - says: catches the stack overflow and returns as if it had finished
    try: Not throwing is not enough. Was the deepest string visited?
    file: walk.ts
    with: bugs/swallows-overflow.ts
  - says: quietly turns back after 50,000 levels
    try: Go the whole 100,000, and look for the string at the bottom.
    file: walk.ts
    find: "!ancestors.has(job.value)"
    replace: "!ancestors.has(job.value) && ancestors.size < 50_000"
  - says: reaches any depth, but takes the fields from last to first
    try: Put a different string on each side of the deep part.
    file: walk.ts
    find: .toReversed()
    replace: ""
