kind: write
list:
  - rule: An empty file gives no clippings
    tests: [an empty file]
  - rule: Each entry gives a clipping, in order
    tests: [in order]
  - rule: The last separator, or the line break after it, may be missing
    tests: [the last separator]
  - rule: Stray separators are ignored
    tests: [stray separators]
  - rule: Blank lines before a heading are ignored
    tests: [before a heading]
  - rule: Equals signs in any other line are just text
    tests: [not a separator]
bugs:
  - says: finds one clipping in an empty file
    rule: 1
    file: file.ts
    find: (entry) => entry !== ""
    replace: (entry, _, all) => entry !== "" || all.length === 1
  - says: loses the title of every entry but the first, by leaving a line break in front of it
    rule: 2
    try: Check the second clipping's title.
    edits:
      - file: file.ts
        find: .map((entry) => entry.trim())
        replace: ""
      - file: file.ts
        find: entry !== ""
        replace: entry.trim() !== ""
  - says: gives the clippings last first
    rule: 2
    try: Use two different books, and check which comes first.
    file: file.ts
    find: .map(parseClipping)
    replace: .map(parseClipping).reverse()
  - says: loses the last entry when no separator follows it
    rule: 3
    file: file.ts
    find: .split(SEPARATOR)
    replace: .split(SEPARATOR).slice(0, -1)
  - says: takes the last separator for text when no line break follows it
    rule: 3
    try: End the file at the tenth equals sign, and check the content.
    file: file.ts
    find: /^={10}$/m
    replace: /^={10}\n/m
  - says: makes an empty clipping out of a stray separator
    rule: 4
    try: Put two separators in a row, and count the clippings.
    file: file.ts
    find: (entry) => entry !== ""
    replace: (entry, index, all) => entry !== "" || index < all.length - 1
  - says: makes a clipping out of the white space between two separators
    rule: 4
    try: Put a line with only a space between two separators.
    file: file.ts
    find: .map((entry) => entry.trim())
    replace: .map((entry) => entry.trim() || entry.replaceAll("\n", ""))
  - says: takes a blank line before a heading for the heading
    rule: 5
    try: Put a blank line after a separator, and check the next title.
    file: file.ts
    find: entry.trim()
    replace: entry.replace(/^\n/, "").trimEnd()
  - says: takes a line of spaces before a heading for the heading
    rule: 5
    try: Put a space on the blank line, and check the next title.
    file: file.ts
    find: entry.trim()
    replace: entry.replace(/^\n+/, "").trimEnd()
  - says: splits at ten equals signs even when they are only part of a line
    rule: 6
    try: Put them in the middle of a note.
    file: file.ts
    find: /^={10}$/m
    replace: /={10}/
  - says: takes a line of more than ten equals signs for a separator
    rule: 6
    try: Underline something in a note with eleven.
    file: file.ts
    find: /^={10}$/m
    replace: /^={10,}$/m
  - says: takes a line of fewer than ten equals signs for a separator
    rule: 6
    try: Underline something in a note with nine.
    file: file.ts
    find: /^={10}$/m
    replace: /^={1,10}$/m
  - says: takes ten equals signs with a space beside them for a separator
    rule: 6
    try: Put such a line between two others in a note.
    file: file.ts
    find: /^={10}$/m
    replace: /^ *={10} *$/m
rewrites:
  - says: gives each clipping one more property, and reads entries without calling the exported parseClipping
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
      - file: clipping.ts
        find: "return {"
        replace: "return { ...{ starred: false },"
