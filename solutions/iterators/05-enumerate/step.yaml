kind: write
subject: a version of enumerate
tests: [sources.ts]
list:
  - rule: Each item is paired with its position, from 0
    tests: [paired with its position]
  - rule: "`undefined` is an item like any other"
    tests: [items like any other]
  - rule: An item is read only when its pair is asked for
    tests: [read only when]
bugs:
  - says: counts from 1
    rule: 1
    try: Compare the whole pairs, positions and all.
    file: enumerate.ts
    find: let position = 0
    replace: let position = 1
  - says: gives an item that comes twice its first position both times
    rule: 1
    try: Repeat an item.
    edits:
      - file: enumerate.ts
        find: let position = 0;
        replace: "let position = 0; const items: T[] = [];"
      - file: enumerate.ts
        find: yield [position, item];
        replace: items.push(item); yield [items.indexOf(item), item];
  - says: mistakes an undefined item for the end
    rule: 2
    try: Put `undefined` among the items.
    file: enumerate.ts
    find: yield [position, item];
    replace: if (item === undefined) return; yield [position, item];
  - says: reads the whole source as soon as the first pair is asked for
    rule: 3
    try: Ask for one pair, then look at what has been read.
    file: enumerate.ts
    find: of source)
    replace: of [...source])
  - says: reads the first item before any pair is asked for
    rule: 3
    try: Look at what has been read before the first `next()`.
    file: enumerate.ts
    with: bugs/early-start.ts
  - says: always reads one item ahead
    rule: 3
    try: After one pair, exactly which items should have been read?
    file: enumerate.ts
    with: bugs/one-ahead.ts
