kind: write
own-names: refused
list:
  - rule: The author is in the pair of brackets that ends the heading
    tests: [stay in the title, needs no space]
  - rule: A heading with no brackets is all title, and `author` is `undefined`
    tests: [with no brackets]
  - rule: Any other heading that does not end with `)` is all title too
    tests: [in the middle]
  - rule: Spaces at the end of a heading are ignored
    tests: [spaces at the end]
  - rule: Brackets inside the author's pair belong to the author's name
    tests: [stay in the name]
bugs:
  - says: ends the title at its first bracket
    rule: 1
    try: Give it a title with brackets, and an author too.
    file: heading.ts
    find: partnerOfLast(heading)
    replace: heading.indexOf("(")
  - says: drops the earlier brackets from the title
    rule: 1
    try: Check the title, as well as the author.
    file: heading.ts
    find: heading.slice(0, open)
    replace: heading.slice(0, heading.indexOf("("))
  - says: loses the title's last letter when no space comes before the author
    rule: 1
    try: Leave out the space before the author's bracket, and check the title.
    file: heading.ts
    find: heading.slice(0, open)
    replace: heading.slice(0, open - 1)
  - says: gives an empty string for a missing author
    rule: 2
    try: An empty string is falsy too. Ask for `undefined`.
    file: heading.ts
    find: "author: undefined }"
    replace: 'author: "" }'
  - says: loses the last letter of a title that has no author
    rule: 2
    try: Check the title, as well as the missing author.
    file: heading.ts
    find: "{ title: heading, author"
    replace: '{ title: heading.includes("(") ? heading : heading.slice(0, -1), author'
  - says: finds an author in brackets that are in the middle of the heading
    rule: 3
    try: Try a heading that has brackets, but does not end with one.
    file: heading.ts
    find: heading.endsWith(")")
    replace: heading.includes(")")
  - says: cuts a title short at brackets in the middle of it
    rule: 3
    try: Check the title, as well as the missing author.
    file: heading.ts
    find: "{ title: heading, author"
    replace: '{ title: heading.split(" (")[0], author'
  - says: misses the author when a space follows the last bracket
    rule: 4
    try: Put a space after a heading that has an author.
    file: heading.ts
    find: heading.endsWith(")")
    replace: line.endsWith(")")
  - says: keeps the spaces at the end of a title that has no author
    rule: 4
    try: Put a space after a heading that has no author.
    file: heading.ts
    find: "{ title: heading, author"
    replace: "{ title: line, author"
  - says: starts the author at the last opening bracket, even one inside the author's name
    rule: 5
    file: heading.ts
    find: partnerOfLast(heading)
    replace: heading.lastIndexOf("(")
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
