kind: write
tests: [entries.ts]
bugs:
  - says: keeps only the first line of the text
    try: Give it text with a line break in it.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: (body[1] ?? "").trim()
  - says: stops at a blank line inside the text
    try: Give it two paragraphs.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: (entry.split("\n\n")[1] ?? "").trim()
  - says: leaves spaces around the text
    try: Put a space at each end of the text.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.join("\n").replace(/^\n+|\n+$/g, "")
  - says: trims every line of the text, and so loses an indent
    try: Begin the second line with a space.
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.map((line) => line.trim()).join("\n").trim()
rewrites:
  - says: gives each clipping one more property, as a later step will
    file: clipping.ts
    find: "return {"
    replace: 'return { ...{ kind: "highlight" },'
  - says: gives undefined for an entry with no text, which nothing has ruled out
    file: clipping.ts
    find: body.join("\n").trim()
    replace: body.join("\n").trim() || undefined
