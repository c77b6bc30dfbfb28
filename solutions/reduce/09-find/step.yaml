kind: write
subject: a version of find
list:
  - rule: The first of the items that match is returned
    tests: [the first match is returned, any type]
  - rule: If nothing matches, the result is `undefined`
    tests: [no match]
  - rule: An item such as `0` or `""` is a match like any other
    tests: [zero is a match]
  - rule: The search stops at the first match
    tests: [the search stops]
bugs:
  - says: returns the first item of the list, when a later one is the match
    rule: 1
    try: Begin the list with an item that does not match.
    file: find.ts
    find: if (matches(item)) return item;
    replace: if (matches(item)) return items[0];
  - says: searches from the end, and so returns the last match
    rule: 1
    try: Use a list with two matches in it.
    file: find.ts
    find: of items
    replace: of [...items].reverse()
  - says: returns the last item when nothing matches
    rule: 2
    try: Search for something that is not there, in a list that is not empty.
    file: find.ts
    find: return undefined;
    replace: return items.at(-1);
  - says: mistakes a match such as 0 or "" for no match
    rule: 3
    try: Search for an item that JavaScript counts as false.
    file: find.ts
    find: if (matches(item))
    replace: if (matches(item) && item)
  - says: gives the right answer, but only after asking about every item
    rule: 4
    try: Record what `matches` is asked, with a match before the end of the list.
    edits:
      - file: find.ts
        find: of items
        replace: of items.filter((item) => matches(item))
      - file: find.ts
        find: if (matches(item)) return item;
        replace: return item;
  - says: asks twice about an item that does not match
    rule: 4
    try: Compare the whole list of what `matches` is asked.
    file: find.ts
    find: if (matches(item))
    replace: if (matches(item) || matches(item))
