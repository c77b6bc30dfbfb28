kind: write
subject: a version of take
bugs:
  - says: reads one item more than it gives
    try: Take everything that it offers, then look at what has been read.
    edits:
      - file: take.ts
        find: if (taken === count) return;
        replace: ""
      - file: take.ts
        find: yield item;
        replace: if (taken === count) return; yield item;
  - says: gives one item when it is asked for none
    try: What is the smallest count?
    edits:
      - file: take.ts
        find: if (count === 0) return;
        replace: ""
      - file: take.ts
        find: taken === count
        replace: taken >= count
  - says: pads a short source with undefined
    try: Ask for more than there is.
    file: take.ts
    with: bugs/pads.ts
  - says: reads all the items that it will need before it gives the first
    try: Take two, call `next()` once, and look at what has been read.
    file: take.ts
    with: bugs/batch.ts
  - says: reads an item even when it is asked for none
    try: Spread a take of 0, then look at what has been read.
    file: take.ts
    find: if (count === 0) return;
    replace: if (count === 0) { for (const _ of source) break; return; }
rewrites:
  - says: leaves the source open when it has had enough
    file: take.ts
    with: rewrites/leaves-open.ts
