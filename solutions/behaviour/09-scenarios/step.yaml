kind: write
subject: a digest
list:
  - rule: A tidy digest leaves out a highlight that a later one contains
    tests: [only the longer one]
  - rule: Without `tidy`, the digest is just as it was
    tests: [an ordinary digest]
  - rule: Other clippings may come between the two
    tests: [still drops]
  - rule: Equal text counts, so the same highlight twice is shown once
    tests: [shows it once]
  - rule: A shorter highlight that comes last is kept
    tests: [keeps the later one]
  - rule: Only a highlight with the same title can replace another
    tests: [keeps both books]
  - rule: Only highlights with text take part
    tests: [leaves nothing out]
bugs:
  - says: takes no notice of tidy
    rule: 1
    try: Check that the shorter highlight has gone.
    file: digest.ts
    find: "tidy ? withoutSuperseded(items) : items"
    replace: items
  - says: still counts a highlight that it has left out
    rule: 1
    try: Compare every line, the count included.
    file: digest.ts
    find: section(shown.filter((item) => item.title === title)),
    replace: section(shown.filter((item) => item.title === title)).with(-1, `${items.filter((item) => item.title === title).length} saved`),
  - says: finds a highlight only at the start of a later one
    rule: 1
    try: Take the shorter text from the middle of the longer.
    file: superseded.ts
    find: later.content.includes
    replace: later.content.startsWith
  - says: tidies even when nobody asked it to
    rule: 2
    try: Give the same two highlights to `digest` with no options.
    file: digest.ts
    find: tidy = false
    replace: tidy = true
  - says: compares each highlight only with the very next clipping
    rule: 3
    try: Put something else from the same book in between.
    file: superseded.ts
    find: slice(index + 1)
    replace: slice(index + 1, index + 2)
  - says: shows the same highlight twice
    rule: 4
    try: Give it two highlights with equal text, and look at the count.
    file: superseded.ts
    find: return later.content.includes
    replace: return later.content !== earlier.content && later.content.includes
  - says: drops the shorter highlight even when it came last
    rule: 5
    file: superseded.ts
    find: items.slice(index + 1)
    replace: items.filter((other, at) => at > index || other.content !== item.content)
  - says: drops a highlight because its words turn up in another book
    rule: 6
    file: superseded.ts
    find: if (later.title !== earlier.title) return false;
    replace: ""
  - says: drops a note because a later highlight contains its words
    rule: 7
    try: Put the note first, and the highlight second.
    file: superseded.ts
    find: ' || earlier.kind !== "highlight"'
    replace: ""
  - says: drops a highlight because a later note quotes it
    rule: 7
    try: Follow a highlight with a note that quotes it.
    file: superseded.ts
    find: 'later.kind !== "highlight" || '
    replace: ""
  - says: drops a highlight that has no text
    rule: 7
    try: Put one ahead of a highlight with text, and look at the count.
    file: superseded.ts
    find: if (!later.content || !earlier.content) return false;
    replace: if (!later.content) return false; if (!earlier.content) return true;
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
