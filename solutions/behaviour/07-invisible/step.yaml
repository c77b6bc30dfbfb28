kind: write
bugs:
  - says: converts only the first CRLF in the file
    try: Look at the content of a note with two lines.
    file: file.ts
    find: replaceAll("\r\n", "\n")
    replace: replace("\r\n", "\n")
  - says: removes a byte-order mark only at the very start of the file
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
    try: Begin the file with a mark and then a stray separator.
    file: file.ts
    find: .replaceAll(BYTE_ORDER_MARK, "")
    replace: ""
