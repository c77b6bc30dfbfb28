kind: write
subject: a generator
list:
  - rule: It yields the Fibonacci numbers below the limit, and then ends
    tests: [below the limit]
  - rule: A number equal to the limit is included
    tests: [equal to the limit]
  - rule: A limit of 0 gives just the 0
    tests: [a limit of 0]
  - rule: A negative limit gives nothing at all
    tests: [a negative limit]
bugs:
  - says: yields -1 to mark the end
    rule: 1
    try: Compare the whole sequence, not only its beginning.
    file: fibonacci.ts
    find: "yield value;\n  }"
    replace: "yield value;\n  }\n  yield -1;"
  - says: goes one number past the limit
    rule: 1
    try: Compare the whole sequence, right to its end.
    file: fibonacci.ts
    find: value <= limit; value = next()) {
    replace: limit >= 0; value = next()) { if (value > limit) { yield value; return; }
  - says: leaves out a number that is equal to the limit
    rule: 2
    try: Use a limit that is itself a Fibonacci number.
    file: fibonacci.ts
    find: value <= limit
    replace: value < limit
  - says: stops at the first number that is equal to the limit, and so loses the second 1
    rule: 2
    try: Use a limit of 1.
    file: fibonacci.ts
    find: yield value;
    replace: yield value; if (value === limit) return;
  - says: gives nothing for a limit of 0
    rule: 3
    try: What is the smallest limit that should give something?
    file: fibonacci.ts
    find: for (let value
    replace: if (limit <= 0) return; for (let value
  - says: yields the 0 before it has looked at the limit
    rule: 4
    try: Which limit should give nothing at all?
    file: fibonacci.ts
    find: for (let value
    replace: yield next(); for (let value
