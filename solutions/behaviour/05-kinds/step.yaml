kind: write
list:
  - rule: Details that begin `- Your Highlight` give `"highlight"`
    tests: [a highlight is known]
  - rule: Details that begin `- Your Note` give `"note"`
    tests: [a note is known]
  - rule: Details that begin `- Your Bookmark` give `"bookmark"`
    tests: [a bookmark is known]
  - rule: Any other details give `"unknown"`
    tests: [any other details]
  - rule: Only the beginning of the details decides the kind
    tests: [do not change the kind, still a highlight, only the beginning]
  - rule: With no text, or only white space, `content` is `undefined`
    tests: [has no content]
  - rule: An entry with no text may stop straight after its details
    tests: [may stop after]
bugs:
  - says: does not recognise a highlight
    rule: 1
    file: kind.ts
    find: return "highlight"
    replace: return "unknown"
  - says: calls a note a highlight
    rule: 2
    file: kind.ts
    find: return "note"
    replace: return "highlight"
  - says: calls a bookmark a highlight
    rule: 3
    file: kind.ts
    find: return "bookmark"
    replace: return "highlight"
  - says: calls anything that it does not recognise a highlight
    rule: 4
    try: Make up a details line of your own.
    file: kind.ts
    find: return "unknown"
    replace: return "highlight"
  - says: reads nothing else from an entry of unknown kind
    rule: 4
    try: Check another property, as well as the kind.
    file: clipping.ts
    find: return {
    replace: 'if (parseKind(details) === "unknown") return { title: "", author: undefined, kind: "unknown", content: undefined }; return {'
  - says: calls every entry without text a bookmark
    rule: 5
    try: Try a highlight with no text.
    file: clipping.ts
    find: parseKind(details)
    replace: 'body.join("").trim() ? parseKind(details) : "bookmark"'
  - says: searches the whole entry for its kind, and so calls a highlight in Notes from Underground a note
    rule: 5
    try: Put the word Notes in a highlight's title.
    file: clipping.ts
    find: parseKind(details)
    replace: '/bookmark/i.test(entry) ? "bookmark" : /note/i.test(entry) ? "note" : parseKind(details)'
  - says: finds - Your Note anywhere in the details
    rule: 5
    try: Put those words further along the line.
    edits:
      - file: kind.ts
        find: details.startsWith("- Your Highlight")
        replace: details.includes("- Your Highlight")
      - file: kind.ts
        find: details.startsWith("- Your Note")
        replace: details.includes("- Your Note")
      - file: kind.ts
        find: details.startsWith("- Your Bookmark")
        replace: details.includes("- Your Bookmark")
  - says: gives a bookmark an empty string for its content
    rule: 6
    try: An empty string is falsy too. Ask for `undefined`.
    file: clipping.ts
    find: " || undefined"
    replace: ""
  - says: gives an empty string for text that is only white space
    rule: 6
    try: Make the text a single space.
    file: clipping.ts
    find: body.join("\n").trim() || undefined
    replace: 'body.join("") ? body.join("\n").trim() : undefined'
  - says: crashes on an entry that stops straight after its details
    rule: 7
    try: The builder always adds the blank line, so write this entry yourself.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: (entry.match(/\n\n([^]*)/) as RegExpMatchArray)[1].trim()
rewrites:
  - says: gives each clipping one more property
    file: clipping.ts
    find: return {
    replace: "return { ...{ starred: false },"
