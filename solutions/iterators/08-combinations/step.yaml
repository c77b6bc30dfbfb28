kind: write
subject: a generator
list:
  - rule: No switches can be set in one way, the empty list
    tests: [no switches]
  - rule: One switch can be set in two ways
    tests: [one switch]
  - rule: Two switches can be set in four ways
    tests: [two switches]
  - rule: For any `length`, every combination appears exactly once
    tests: [every combination of]
bugs:
  - says: gives nothing at all for no switches
    rule: 1
    try: What should a length of 0 give? It is not quite nothing.
    file: combinations.ts
    find: "if (length === 0) {\n    yield [];"
    replace: "if (length === 0) return;\n  if (length === 1) {\n    yield [false];\n    yield [true];"
  - says: never turns a lone switch on
    rule: 2
    try: Look for both settings of one switch.
    file: combinations.ts
    find: yield [...shorter, true];
    replace: yield [...shorter, length > 1];
  - says: gives the first combination again at the end
    rule: 3
    try: Count them.
    file: combinations.ts
    with: bugs/one-extra.ts
  - says: counts in binary and forgets the leading zeros, so that some lists are too short
    rule: 3
    try: Look inside the lists, as well as counting them.
    file: combinations.ts
    with: bugs/unpadded.ts
  - says: never sets more than two switches
    rule: 4
    try: Try three switches.
    file: combinations.ts
    find: combinations(length - 1)
    replace: combinations(Math.min(length, 2) - 1)
  - says: gives the right number of combinations, but from three switches up repeats some and misses others
    rule: 4
    try: With three switches, are all eight different?
    file: combinations.ts
    with: bugs/wrong-mask.ts
rewrites:
  - says: gives the combinations in another order
    file: combinations.ts
    find: "yield [...shorter, false];\n    yield [...shorter, true];"
    replace: "yield [length % 2 === 1, ...shorter];\n    yield [length % 2 === 0, ...shorter];"
  - says: changes one switch at a time, which is yet another order
    file: combinations.ts
    find: "yield [...shorter, false];\n    yield [...shorter, true];"
    replace: "const odd = shorter.filter(Boolean).length % 2 === 1;\n    yield [...shorter, odd];\n    yield [...shorter, !odd];"
