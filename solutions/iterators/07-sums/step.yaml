kind: write
subject: a version of sumsAfter
list:
  - rule: With a `skip` of 0, it yields the total so far for each number
    tests: [the total so far]
  - rule: The first `skip` numbers play no part in the totals
    tests: [play no part]
  - rule: If no numbers are left, it yields nothing
    tests: [leaves nothing]
  - rule: It reads no further than the total that was asked for
    tests: [reads no further, may be endless]
  - rule: It reads nothing at all until a total is asked for
    tests: [nothing is read until]
bugs:
  - says: yields the numbers themselves instead of their totals
    rule: 1
    try: Use at least two numbers, none of them 0.
    file: sums.ts
    find: total += number
    replace: total = number
  - says: skips one number when it is told to skip none
    rule: 1
    try: Skip none, and compare every total.
    file: sums.ts
    find: drop(numbers, skip)
    replace: drop(numbers, skip || 1)
  - says: gives no total for a number that is 0
    rule: 1
    try: Put a 0 among the numbers.
    file: sums.ts
    find: total += number;
    replace: if (number === 0) continue; total += number;
  - says: leaves out a total of 0
    rule: 1
    try: Use numbers that cancel out.
    file: sums.ts
    find: yield total;
    replace: if (total !== 0) yield total;
  - says: never lets a total go below 0
    rule: 1
    try: Use a negative number that outweighs those before it.
    file: sums.ts
    find: total += number;
    replace: total = Math.max(0, total + number);
  - says: takes no notice of `skip`
    rule: 2
    try: Skip some numbers, and compare every total.
    file: sums.ts
    find: drop(numbers, skip)
    replace: numbers
  - says: hides the first totals, but still adds the skipped numbers to the rest
    rule: 2
    try: Skip some numbers that do not add up to 0.
    file: sums.ts
    find: runningTotals(drop(numbers, skip))
    replace: drop(runningTotals(numbers), skip)
  - says: yields a total of 0 when no numbers are left
    rule: 3
    try: Skip every number that there is.
    file: sums.ts
    find: "let total = 0;\n  for (const number of numbers) {\n    total += number;\n    yield total;\n  }"
    replace: |-
      let total = 0;
      let empty = true;
      for (const number of numbers) {
        empty = false;
        total += number;
        yield total;
      }
      if (empty) yield total;
  - says: copies the whole source into an array in order to slice it
    rule: 4
    try: Give it a watched source, or the endless one.
    file: sums.ts
    find: drop(numbers, skip)
    replace: "[...numbers].slice(skip)"
  - says: always reads one number ahead
    rule: 4
    try: Ask a watched source for one total. Exactly which numbers were read?
    file: sums.ts
    find: "for (const number of numbers) {\n    total += number;\n    yield total;\n  }"
    replace: |-
      let owed = false;
      for (const number of numbers) {
        if (owed) yield total;
        total += number;
        owed = true;
      }
      if (owed) yield total;
  - says: reads the skipped numbers straight away, before any total is asked for
    rule: 5
    try: Skip some of a watched source, and look at `read` before the first `next()`.
    file: sums.ts
    find: return runningTotals(drop(numbers, skip));
    replace: |-
      const source = numbers[Symbol.iterator]();
      for (let skipped = 0; skipped < skip; skipped++) source.next();
      return runningTotals({ [Symbol.iterator]: () => source });
