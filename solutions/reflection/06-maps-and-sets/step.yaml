kind: write
bugs:
  - says: visits a Map's keys as well as its values
    try: Give one of your Maps strings for keys.
    file: children.ts
    find: "[...container.values()]"
    replace: "[...container]"
  - says: turns a Map into a plain object first, which sorts keys that are numbers
    try: Add the key 2 before the key 1.
    file: children.ts
    find: "[...container.values()]"
    replace: Object.values(Object.fromEntries(container))
  - says: finds nothing in a Set
    file: children.ts
    find: if (container instanceof Set) return [...container];
    replace: ""
  - says: does not look inside an object that is one of a Map's values
    file: children.ts
    find: "[...container.values()]"
    replace: '[...container.values()].filter((child) => typeof child === "string")'
  - says: does not look inside an object that is a member of a Set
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
    replace: if (Symbol.iterator in container) return [...(container as Iterable<unknown>)];
  - says: already looks inside functions
    file: walk.ts
    with: rewrites/looks-further.ts
