kind: write
bugs:
  - says: walks an object only once, even when two separate paths lead to it
    try: Put the very same object in two fields.
    file: walk.ts
    find: ancestors.delete(current);
    replace: ""
  - says: notices an object that holds itself, but not a longer cycle
    try: Make two objects that hold each other.
    edits:
      - file: walk.ts
        find: "enter(current: unknown)"
        replace: "enter(current: unknown, parent?: object)"
      - file: walk.ts
        find: "!ancestors.has(current)"
        replace: current !== parent
      - file: walk.ts
        find: enter(child)
        replace: enter(child, current)
  - says: drops the fields that come after the one that closes a cycle
    try: Add a string field after the one that points back.
    file: walk.ts
    find: for (const child of childrenOf(current)) enter(child);
    replace: |-
      for (const child of childrenOf(current)) {
        if (isContainer(child) && ancestors.has(child)) break;
        enter(child);
      }
  - says: goes round for ever when a function returns itself
    file: walk.ts
    find: ancestors.add(current);
    replace: if (typeof current === "object") ancestors.add(current);
