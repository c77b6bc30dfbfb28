kind: write
tests: [strings-in.ts]
bugs:
  - says: turns the other primitives into text, and visits that
    file: walk.ts
    find: if (typeof candidate === "string") visit(candidate);
    replace: visit(String(candidate));
  - says: stops at the first field that is not a string
    try: Put a string after the field that should be passed over.
    file: walk.ts
    find: if (typeof candidate === "string") visit(candidate);
    replace: |-
      if (typeof candidate !== "string") return;
      visit(candidate);
  - says: passes over the empty string
    file: walk.ts
    find: typeof candidate === "string"
    replace: candidate && typeof candidate === "string"
  - says: ignores a string that is not inside an object
    try: Make the string itself the value that you walk.
    file: walk.ts
    find: ": [value]"
    replace: ": []"
  - says: throws when the value itself is null
    try: Walk null on its own, as well as in a field.
    file: walk.ts
    find: " && value !== null"
    replace: ""
rewrites:
  - says: already looks inside objects and functions that it finds in a field
    file: walk.ts
    with: rewrites/looks-further.ts
