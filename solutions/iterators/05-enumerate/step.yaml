kind: write
subject: a version of enumerate
tests: [sources.ts]
bugs:
  - says: counts from 1
    file: enumerate.ts
    find: let position = 0
    replace: let position = 1
  - says: reads the whole source as soon as the first pair is asked for
    try: Ask for one pair, then look at what has been read.
    file: enumerate.ts
    find: of source)
    replace: of [...source])
  - says: always reads one item ahead
    try: After one pair, exactly which items should have been read?
    file: enumerate.ts
    with: bugs/one-ahead.ts
  - says: mistakes an undefined item for the end
    try: Put `undefined` among the items.
    file: enumerate.ts
    find: yield [position, item];
    replace: if (item === undefined) return; yield [position, item];
