kind: write
bugs:
  - says: gives a bookmark an empty string for its content
    try: An empty string is falsy too. Ask for `undefined`.
    file: clipping.ts
    find: " || undefined"
    replace: ""
  - says: calls a note a highlight
    file: kind.ts
    find: return "note"
    replace: return "highlight"
  - says: calls anything that it does not recognise a highlight
    try: Make up a details line of your own.
    file: kind.ts
    find: return "unknown"
    replace: return "highlight"
  - says: calls every entry without text a bookmark
    try: Try a highlight with no text.
    file: clipping.ts
    find: parseKind(details)
    replace: 'body.join("").trim() ? parseKind(details) : "bookmark"'
  - says: searches the whole entry for its kind, and so calls a highlight in Notes from Underground a note
    try: Put the word Notes in a highlight's title.
    file: clipping.ts
    find: parseKind(details)
    replace: '/bookmark/i.test(entry) ? "bookmark" : /note/i.test(entry) ? "note" : parseKind(details)'
  - says: gives an empty string for text that is only white space
    try: Make the text a single space.
    file: clipping.ts
    find: body.join("\n").trim() || undefined
    replace: 'body.join("") ? body.join("\n").trim() : undefined'
  - says: crashes on an entry that stops straight after its details
    try: The builder always adds the blank line, so write this entry yourself.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: (entry.match(/\n\n([^]*)/) as RegExpMatchArray)[1].trim()
