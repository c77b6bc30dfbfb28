kind: write
subject: a version of sumsAfter
bugs:
  - says: hides the first totals, but still adds the skipped numbers to the rest
    try: Skip some numbers that do not add up to 0.
    file: sums.ts
    find: runningTotals(drop(numbers, skip))
    replace: drop(runningTotals(numbers), skip)
  - says: yields the numbers themselves instead of their totals
    try: Leave at least two numbers after the skipped ones.
    file: sums.ts
    find: total += number
    replace: total = number
  - says: skips one number when it is told to skip none
    file: sums.ts
    find: drop(numbers, skip)
    replace: drop(numbers, skip || 1)
  - says: copies the whole source into an array in order to slice it
    try: Give it a watched source, or the endless one.
    file: sums.ts
    find: drop(numbers, skip)
    replace: "[...numbers].slice(skip)"
  - says: reads the skipped numbers straight away, before any total is asked for
    try: Skip some of a watched source, and look at `read` before the first `next()`.
    file: sums.ts
    find: return runningTotals(drop(numbers, skip));
    replace: |-
      const source = numbers[Symbol.iterator]();
      for (let skipped = 0; skipped < skip; skipped++) source.next();
      return runningTotals({ [Symbol.iterator]: () => source });
