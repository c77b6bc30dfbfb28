kind: harden
subject: a digest
tests: [items.ts]
bugs:
  - says: marks notes in the same way as highlights
    file: digest.ts
    find: '${kind === "note" ? "*" : ">"}'
    replace: ">"
  - says: has stopped counting bookmarks
    try: Include a bookmark with no content, and compare every line.
    file: digest.ts
    find: ${items.length} saved
    replace: ${items.filter((item) => item.content).length} saved
  - says: has stopped sorting the books
    try: Put a book that comes late in the alphabet first.
    file: digest.ts
    find: .sort()
    replace: ""
  - says: leaves a name such as "Austen, Jane" as it is
    file: digest.ts
    find: "parts.length === 2 ? `${parts[1]} ${parts[0]}` : author"
    replace: author
  - says: has a different word for a missing author
    file: digest.ts
    find: Anon.
    replace: Unknown
  - says: has no lines at all when there are no clippings
    file: digest.ts
    find: if (items.length === 0) return ["Nothing clipped yet."];
    replace: ""
  - says: lists a bookmark, as "> undefined"
    try: Include a bookmark with no content, and compare every line.
    file: digest.ts
    find: items.filter((item) => item.content).map(line)
    replace: items.map(line)
  - says: takes it that a book's clippings all come together
    try: Put one book's clipping between two of another's.
    file: digest.ts
    find: items.filter((item) => item.title === title)
    replace: items.slice(items.findIndex((item) => item.title === title), items.findLastIndex((item) => item.title === title) + 1)
