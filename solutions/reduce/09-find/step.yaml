kind: write
subject: a version of find
bugs:
  - says: searches from the end, and so returns the last match
    try: Use a list with two matches in it.
    file: find.ts
    find: of items
    replace: of [...items].reverse()
  - says: returns the last item when nothing matches
    try: Search for something that is not there.
    file: find.ts
    find: return undefined;
    replace: return items.at(-1);
  - says: gives the right answer, but only after asking about every item
    try: Record what `matches` is asked, with a match before the end of the list.
    edits:
      - file: find.ts
        find: of items
        replace: of items.filter((item) => matches(item))
      - file: find.ts
        find: if (matches(item)) return item;
        replace: return item;
  - says: mistakes a match such as 0 or "" for no match
    try: Search for an item that JavaScript counts as false.
    file: find.ts
    find: if (matches(item))
    replace: if (matches(item) && item)
