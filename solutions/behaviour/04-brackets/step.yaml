kind: write
bugs:
  - says: ends the title at its first bracket
    try: Give it a title with brackets, and an author too.
    file: heading.ts
    find: partnerOfLast(heading)
    replace: heading.indexOf("(")
  - says: starts the author at the last opening bracket, even one inside the author's name
    file: heading.ts
    find: partnerOfLast(heading)
    replace: heading.lastIndexOf("(")
  - says: gives an empty string for a missing author
    try: An empty string is falsy too. Ask for `undefined`.
    file: heading.ts
    find: "author: undefined }"
    replace: 'author: "" }'
  - says: finds an author in brackets that are in the middle of the heading
    try: Try a heading that has brackets, but does not end with one.
    file: heading.ts
    find: heading.endsWith(")")
    replace: heading.includes(")")
  - says: does not ignore spaces at the end of the heading
    file: heading.ts
    find: line.trim()
    replace: line
  - says: misses the author when a space follows the last bracket
    try: Put a space after a heading that has an author.
    file: heading.ts
    find: heading.endsWith(")")
    replace: line.endsWith(")")
rewrites:
  - says: gives each clipping one more property, and undefined for no text, as a later step will
    edits:
      - file: clipping.ts
        find: "return {"
        replace: 'return { ...{ kind: "highlight" },'
      - file: clipping.ts
        find: body.join("\n").trim()
        replace: body.join("\n").trim() || undefined
  - says: has other names for its helpers
    edits:
      - file: heading.ts
        find: function parseHeading
        replace: function bookOf
      - file: clipping.ts
        find: "{ parseHeading }"
        replace: "{ bookOf }"
      - file: clipping.ts
        find: parseHeading(heading)
        replace: bookOf(heading)
  - says: makes something else of brackets that do not pair up
    file: heading.ts
    find: "  return undefined;"
    replace: '  return text.includes("(") ? text.indexOf("(") : 0;'
  - says: takes a heading that is all in brackets for a title
    file: heading.ts
    find: index >= 0
    replace: index > 0
