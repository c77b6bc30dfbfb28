kind: write
subject: a version of take
list:
  - rule: It yields the first `count` items
    tests: [the first few items]
  - rule: If the source runs out sooner, it simply ends
    tests: [a short source]
  - rule: The source may be endless
    tests: [may be endless]
  - rule: It reads an item only when that item is asked for
    tests: [read only when]
  - rule: After its last item, it reads no more
    tests: [after the last item]
  - rule: A count of 0 yields nothing, and reads nothing
    tests: [a count of 0]
bugs:
  - says: gives one item too many
    rule: 1
    try: Take fewer items than the source has, and compare the whole result.
    file: take.ts
    find: taken === count
    replace: taken > count
  - says: pads a short source with undefined
    rule: 2
    try: Ask for more than there is.
    file: take.ts
    with: bugs/pads.ts
  - says: copies the whole source into an array first
    rule: 3
    try: Take a few from `endless()`.
    file: take.ts
    find: of source)
    replace: of [...source])
  - says: reads all the items that it will need before it gives the first
    rule: 4
    try: Take two, call `next()` once, and look at what has been read.
    file: take.ts
    with: bugs/batch.ts
  - says: reads one item more than it gives
    rule: 5
    try: Take two of three, spread the result, and look at what has been read.
    edits:
      - file: take.ts
        find: if (taken === count) return;
        replace: ""
      - file: take.ts
        find: yield item;
        replace: if (taken === count) return; yield item;
  - says: gives one item when it is asked for none
    rule: 6
    try: What is the smallest count?
    edits:
      - file: take.ts
        find: if (count === 0) return;
        replace: ""
      - file: take.ts
        find: taken === count
        replace: taken >= count
  - says: reads an item even when it is asked for none
    rule: 6
    try: Spread a take of 0, then look at what has been read.
    file: take.ts
    find: if (count === 0) return;
    replace: if (count === 0) { for (const _ of source) break; return; }
rewrites:
  - says: leaves the source open when it has had enough
    file: take.ts
    with: rewrites/leaves-open.ts
