kind: write
subject: a counter
bugs:
  - says: hands out the same array every time, and goes on changing it
    try: Collect all the readings first, and look at them afterwards.
    file: counter.ts
    with: bugs/same-array.ts
  - says: turns the first wheel fastest
    try: Compare the readings in order.
    edits:
      - file: counter.ts
        find: for (let digit = 0; digit < size; digit++) {
        replace: for (const rest of counter(inner)) {
      - file: counter.ts
        find: for (const rest of counter(inner)) yield
        replace: for (let digit = 0; digit < size; digit++) yield
  - says: puts only one wheel back to 0 on a carry, so that 0 1 1 is followed by 1 0 1
    try: It takes three wheels, each of size 2 or more.
    file: counter.ts
    with: bugs/short-carry.ts
  - says: shows a 0 on a wheel of size 0
    file: counter.ts
    find: digit < size
    replace: digit < Math.max(size, 1)
  - says: mixes up which size belongs to which wheel
    try: Use wheels of different sizes.
    file: counter.ts
    find: const [size, ...inner] = sizes;
    replace: const size = sizes[sizes.length - 1]; const inner = sizes.slice(0, -1);
  - says: gives no reading at all for no wheels
    file: counter.ts
    find: "if (sizes.length === 0) {\n    yield [];"
    replace: "if (sizes.length === 0) return;\n  if (sizes.length === 1) {\n    for (let only = 0; only < sizes[0]; only++) yield [only];"
