kind: write
subject: a generator
bugs:
  - says: leaves out a number that is equal to the limit
    try: Use a limit that is itself a Fibonacci number.
    file: fibonacci.ts
    find: value <= limit
    replace: value < limit
  - says: yields -1 to mark the end
    try: Compare the whole sequence, not only its beginning.
    file: fibonacci.ts
    find: "yield value;\n  }"
    replace: "yield value;\n  }\n  yield -1;"
  - says: yields the 0 before it has looked at the limit
    try: Which limit should give nothing at all?
    file: fibonacci.ts
    find: for (let value
    replace: yield next(); for (let value
  - says: gives nothing for a limit of 0
    try: What is the smallest limit that should give something?
    file: fibonacci.ts
    find: for (let value
    replace: if (limit <= 0) return; for (let value
