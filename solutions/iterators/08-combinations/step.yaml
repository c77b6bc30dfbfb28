kind: write
subject: a generator
bugs:
  - says: gives the first combination again at the end
    try: Count them.
    file: combinations.ts
    with: bugs/one-extra.ts
  - says: gives the right number of combinations, but from three switches up repeats some and misses others
    try: With three switches, are all eight different?
    file: combinations.ts
    with: bugs/wrong-mask.ts
  - says: gives nothing at all for no switches
    file: combinations.ts
    find: "if (length === 0) {\n    yield [];"
    replace: "if (length === 0) return;\n  if (length === 1) {\n    yield [false];\n    yield [true];"
  - says: counts in binary and forgets the leading zeros, so that some lists are too short
    try: Look inside the lists, as well as counting them.
    file: combinations.ts
    with: bugs/unpadded.ts
rewrites:
  - says: gives the combinations in another order
    file: combinations.ts
    find: "yield [...shorter, false];\n    yield [...shorter, true];"
    replace: "yield [true, ...shorter];\n    yield [false, ...shorter];"
