kind: write
list:
  - rule: A file with CRLF endings gives the same clippings as one with LF
    tests: [CRLF]
  - rule: A byte-order mark is ignored before any heading
    tests: [stay out of titles]
  - rule: A mark at the start of the file is ignored, even before a separator
    tests: [does not hide a separator]
bugs:
  - says: leaves CRLF inside a clipping's content
    rule: 1
    try: Look at the content of a note with two lines.
    file: file.ts
    find: .replaceAll("\r\n", "\n")
    replace: ""
  - says: converts only the first CRLF in the file
    rule: 1
    try: Look at the content of a note with two lines.
    file: file.ts
    find: replaceAll("\r\n", "\n")
    replace: replace("\r\n", "\n")
  - says: converts CRLF only in a file that has no plain LF
    rule: 1
    try: Give one note both sorts of line break, and look at its content.
    file: file.ts
    find: .replaceAll("\r\n", "\n")
    replace: '.replaceAll("\r\n", /(?<!\r)\n/.test(text) ? "\r\n" : "\n")'
  - says: removes a byte-order mark only at the very start of the file
    rule: 2
    try: Put one before the second heading too, and check that title.
    edits:
      - file: file.ts
        find: replaceAll(BYTE_ORDER_MARK, "")
        replace: replace(/^\uFEFF/, "")
      - file: file.ts
        find: entry.trim()
        replace: entry.replace(/^[ \n]+/, "").trimEnd()
      - file: heading.ts
        find: line.trim()
        replace: line.trimEnd()
      - file: heading.ts
        find: open).trim()
        replace: open).trimEnd()
  - says: removes a byte-order mark after each separator, but not at the start of the file
    rule: 2
    try: Begin the file with one, and check the first title.
    edits:
      - file: file.ts
        find: replaceAll(BYTE_ORDER_MARK, "")
        replace: replaceAll(`\n${BYTE_ORDER_MARK}`, "\n")
      - file: file.ts
        find: entry.trim()
        replace: entry.replace(/^[ \n]+/, "").trimEnd()
      - file: heading.ts
        find: line.trim()
        replace: line.trimEnd()
      - file: heading.ts
        find: open).trim()
        replace: open).trimEnd()
  - says: leaves byte-order marks to trim, and so misses a separator that follows one
    rule: 3
    try: Begin the file with a mark and then a stray separator.
    file: file.ts
    find: .replaceAll(BYTE_ORDER_MARK, "")
    replace: ""
rewrites:
  - says: gives each clipping one more property, and leaves a mark inside the text alone
    edits:
      - file: file.ts
        find: replaceAll(BYTE_ORDER_MARK, "")
        replace: replace(/^\uFEFF/, "")
      - file: clipping.ts
        find: "return {"
        replace: "return { ...{ starred: false },"
