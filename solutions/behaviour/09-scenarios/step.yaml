kind: write
subject: a digest
bugs:
  - says: tidies even when nobody asked it to
    try: Give the same two highlights to `digest` with no options.
    file: digest.ts
    find: tidy = false
    replace: tidy = true
  - says: drops a highlight because its words turn up in another book
    file: superseded.ts
    find: if (later.title !== earlier.title) return false;
    replace: ""
  - says: treats notes as though they were highlights
    try: Follow a highlight with a note that quotes it.
    file: superseded.ts
    find: if (later.kind !== "highlight" || earlier.kind !== "highlight") return false;
    replace: ""
  - says: compares each highlight only with the very next clipping
    try: Put something else from the same book in between.
    file: superseded.ts
    find: slice(index + 1)
    replace: slice(index + 1, index + 2)
  - says: drops the shorter highlight even when it came last
    file: superseded.ts
    find: items.slice(index + 1)
    replace: items.filter((other, at) => at > index || other.content !== item.content)
  - says: drops a note because a later highlight contains its words
    try: Put the note first, and the highlight second.
    file: superseded.ts
    find: ' || earlier.kind !== "highlight"'
    replace: ""
  - says: shows the same highlight twice
    try: What does the first rule say about equal text?
    file: superseded.ts
    find: return later.content.includes
    replace: return later.content !== earlier.content && later.content.includes
rewrites:
  - says: has another name for its helper
    edits:
      - file: superseded.ts
        find: function withoutSuperseded
        replace: function latest
      - file: digest.ts
        find: "{ withoutSuperseded }"
        replace: "{ latest }"
      - file: digest.ts
        find: withoutSuperseded(items)
        replace: latest(items)
