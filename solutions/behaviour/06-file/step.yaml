kind: write
bugs:
  - says: loses the title of every entry but the first, by leaving a line break in front of it
    try: Check the second clipping's title.
    edits:
      - file: file.ts
        find: .map((entry) => entry.trim())
        replace: ""
      - file: file.ts
        find: entry !== ""
        replace: entry.trim() !== ""
  - says: makes an empty clipping out of a stray separator
    try: Put two separators in a row, and count the clippings.
    file: file.ts
    find: (entry) => entry !== ""
    replace: (entry, index, all) => entry !== "" || index < all.length - 1
  - says: loses the last entry when no separator follows it
    file: file.ts
    find: .split(SEPARATOR)
    replace: .split(SEPARATOR).slice(0, -1)
  - says: splits at ten equals signs even when they are only part of a line
    try: Put them in the middle of a note.
    file: file.ts
    find: /^={10}$/m
    replace: /={10}/
  - says: takes a line of more than ten equals signs for a separator
    try: Underline something in a note with eleven.
    file: file.ts
    find: /^={10}$/m
    replace: /^={10,}$/m
  - says: finds one clipping in an empty file
    file: file.ts
    find: (entry) => entry !== ""
    replace: (entry, _, all) => entry !== "" || all.length === 1
rewrites:
  - says: reads its entries without calling the exported parseClipping
    edits:
      - file: clipping.ts
        find: "export function parseClipping(entry: string): Clipping {"
        replace: |-
          export function parseClipping(entry: string): Clipping {
            return readEntry(entry);
          }
          export function readEntry(entry: string): Clipping {
      - file: file.ts
        find: type Clipping, parseClipping
        replace: type Clipping, readEntry
      - file: file.ts
        find: .map(parseClipping)
        replace: .map(readEntry)
