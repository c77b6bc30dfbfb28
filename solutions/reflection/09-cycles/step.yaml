kind: write
list:
  - rule: An object that holds itself is walked once
    tests: [an object that contains itself]
  - rule: The walk carries on after the field that closes a cycle
    tests: [carries on after]
  - rule: A cycle can be of any length
    tests: [a longer cycle]
  - rule: A cycle can run through any container, as when a function returns itself
    tests:
      [
        an array that,
        a Map that,
        a Set that,
        a function that,
        however many containers,
      ]
  - rule: An object that is reached by two separate paths is walked both times
    tests: [two paths]
bugs:
  - says: goes round a cycle until the call stack is full
    rule: 1
    try: Make an object that holds itself.
    file: walk.ts
    find: " && !ancestors.has(current)"
    replace: ""
  - says: drops the fields that come after the one that closes a cycle
    rule: 2
    try: Add a string field after the one that points back.
    file: walk.ts
    find: for (const child of childrenOf(current)) enter(child);
    replace: |-
      for (const child of childrenOf(current)) {
        if (isContainer(child) && ancestors.has(child)) break;
        enter(child);
      }
  - says: notices an object that holds itself, but not a longer cycle
    rule: 3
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
  - says: goes round for ever when a function returns itself
    rule: 4
    try: Make a function that returns itself.
    file: walk.ts
    find: ancestors.add(current);
    replace: if (typeof current === "object") ancestors.add(current);
  - says: walks an object only once, even when two separate paths lead to it
    rule: 5
    try: Put the very same object in two fields.
    file: walk.ts
    find: ancestors.delete(current);
    replace: ""
