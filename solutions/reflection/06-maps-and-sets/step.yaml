kind: write
list:
  - rule: A `Map`'s values are visited, and its keys are not
    tests: [its keys are not]
  - rule: A `Map` goes in the order in which things were added, whatever the keys
    tests: [keeps its order]
  - rule: A `Map`'s value can be anything, and is walked in its turn
    tests: [whatever a Map holds]
  - rule: A `Set`'s members are visited, in the order in which they were added
    tests: [members are visited]
  - rule: A `Set`'s member can be anything, and is walked in its turn
    tests: [whatever a Set holds]
bugs:
  - says: finds nothing in a Map
    rule: 1
    try: Make one of a Map's values a string.
    file: children.ts
    find: if (container instanceof Map) return [...container.values()];
    replace: ""
  - says: visits a Map's keys as well as its values
    rule: 1
    try: Give one of your Maps strings for keys.
    file: children.ts
    find: "[...container.values()]"
    replace: "[...container]"
  - says: turns a Map into a plain object first, which sorts keys that are numbers
    rule: 2
    try: Add the key 2 before the key 1.
    file: children.ts
    find: "[...container.values()]"
    replace: Object.values(Object.fromEntries(container))
  - says: does not look inside an object that is one of a Map's values
    rule: 3
    try: Make one of the values an object with a string in it.
    file: children.ts
    find: "[...container.values()]"
    replace: '[...container.values()].filter((child) => typeof child === "string")'
  - says: finds nothing in a Set
    rule: 4
    try: Put a string in a Set.
    file: children.ts
    find: if (container instanceof Set) return [...container];
    replace: ""
  - says: sorts a Set's members
    rule: 4
    try: Add two members out of alphabetical order, and compare the whole list.
    file: children.ts
    find: "[...container];"
    replace: "[...container].sort();"
  - says: does not look inside an object that is a member of a Set
    rule: 5
    try: Make one of the members an object with a string in it.
    file: children.ts
    find: "[...container];"
    replace: '[...container].filter((child) => typeof child === "string");'
rewrites:
  - says: also walks any fields that were added to a Map or a Set
    edits:
      - file: children.ts
        find: "[...container.values()]"
        replace: "[...container.values(), ...Object.values(container)]"
      - file: children.ts
        find: "[...container];"
        replace: "[...container, ...Object.values(container)];"
  - says: walks everything that works with for...of
    file: children.ts
    find: if (container instanceof Set) return [...container];
    replace: if (!Array.isArray(container) && Symbol.iterator in container) return [...(container as Iterable<unknown>)];
  - says: already copes with functions and cycles
    file: walk.ts
    with: rewrites/looks-further.ts
