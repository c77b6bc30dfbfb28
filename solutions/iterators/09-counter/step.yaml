kind: write
subject: a counter
list:
  - rule: No wheels give one empty reading
    tests: [no wheels]
  - rule: One wheel counts up from 0, with a new array for each reading
    tests: [one wheel counts, a reading stays]
  - rule: Two wheels each have their own size, and the last turns fastest
    tests: [the last wheel]
  - rule: There can be any number of wheels
    tests: [a carry passes, any number of wheels]
  - rule: If any wheel has size 0, there are no readings
    tests: [size 0]
bugs:
  - says: gives no reading at all for no wheels
    rule: 1
    try: What should no sizes give? It is not quite nothing.
    file: counter.ts
    find: "if (sizes.length === 0) {\n    yield [];"
    replace: "if (sizes.length === 0) return;\n  if (sizes.length === 1) {\n    for (let only = 0; only < sizes[0]; only++) yield [only];"
  - says: lets a wheel of size 3 show a 3
    rule: 2
    try: Compare all the readings of one wheel.
    file: counter.ts
    find: digit < size
    replace: size > 0 && digit <= size
  - says: hands out the same array every time, and goes on changing it
    rule: 2
    try: Collect all the readings first, and look at them afterwards.
    file: counter.ts
    with: bugs/same-array.ts
  - says: turns the first wheel fastest
    rule: 3
    try: Compare the readings in order.
    edits:
      - file: counter.ts
        find: for (let digit = 0; digit < size; digit++) {
        replace: for (const rest of counter(inner)) {
      - file: counter.ts
        find: for (const rest of counter(inner)) yield
        replace: for (let digit = 0; digit < size; digit++) yield
  - says: mixes up which size belongs to which wheel
    rule: 3
    try: Use wheels of different sizes.
    file: counter.ts
    find: const [size, ...inner] = sizes;
    replace: const size = sizes[sizes.length - 1]; const inner = sizes.slice(0, -1);
  - says: takes no notice of any wheel after the second
    rule: 4
    try: Try three wheels.
    file: counter.ts
    find: counter(inner)
    replace: counter(inner.slice(0, 1))
  - says: puts only one wheel back to 0 on a carry, so that 0 1 1 is followed by 1 0 1
    rule: 4
    try: It takes three wheels, each of size 2 or more.
    file: counter.ts
    with: bugs/short-carry.ts
  - says: shows a 0 on a wheel of size 0
    rule: 5
    try: Give one of the wheels a size of 0.
    file: counter.ts
    find: digit < size
    replace: digit < Math.max(size, 1)
  - says: notices a size of 0 only on a lone wheel
    rule: 5
    try: Put the wheel of size 0 beside another.
    edits:
      - file: counter.ts
        find: "sizes: readonly number[]"
        replace: "sizes: readonly number[], lone = sizes.length === 1"
      - file: counter.ts
        find: digit < size
        replace: "digit < (lone ? size : Math.max(size, 1))"
      - file: counter.ts
        find: counter(inner)
        replace: counter(inner, false)
