kind: write
tests: [entries.ts]
list:
  - rule: The content is the text that follows the blank line
    tests: [follows the blank line]
  - rule: Text can run to several lines, and blank lines inside it are kept
    tests: [blank lines inside]
  - rule: A line inside the text keeps its indent
    tests: [keeps its indent]
  - rule: Spaces and line breaks at either end of the text are dropped
    tests: [around the text]
bugs:
  - says: gives every clipping empty content
    rule: 1
    try: Compare `content` with the text that you put in.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: '""'
  - says: leaves the details line in the content
    rule: 1
    try: Compare the whole of `content`, with `toBe`.
    file: clipping.ts
    find: "[heading, , ...body]"
    replace: "[heading, ...body]"
  - says: keeps only the first line of the text
    rule: 2
    try: Give it text with a line break in it.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: (body[1] ?? "").trim()
  - says: stops at a blank line inside the text
    rule: 2
    try: Give it two paragraphs.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: (entry.split("\n\n")[1] ?? "").trim()
  - says: trims every line of the text, and so loses an indent
    rule: 3
    try: Begin the second line with a space.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.map((line) => line.trim()).join("\n").trim()
  - says: leaves spaces before the text
    rule: 4
    try: Put a space at each end of the text.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.join("\n").replace(/^\n+/, "").trimEnd()
  - says: leaves spaces after the text
    rule: 4
    try: Put a space at each end of the text.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.join("\n").trimStart().replace(/\n+$/, "")
  - says: leaves line breaks around the text
    rule: 4
    try: Put a line break at each end of the text.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.join("\n").replace(/^\n *| *\n?$/g, "")
rewrites:
  - says: gives each clipping more properties, as a later step will
    file: clipping.ts
    find: "return {"
    replace: 'return { ...{ kind: "highlight", starred: false },'
  - says: gives undefined for an entry with no text, which nothing has ruled out
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.join("\n").trim() || undefined
