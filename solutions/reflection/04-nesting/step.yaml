kind: write
bugs:
  - says: looks inside a nested object, but not inside an object within that
    try: Bury a string in an object, in an object, in an object.
    file: walk.ts
    find: for (const field of Object.values(value)) walk(field, visit);
    replace: |-
      for (const field of Object.values(value)) {
        for (const inner of isObject(field) ? Object.values(field) : [field]) {
          if (typeof inner === "string") visit(inner);
        }
      }
  - says: never comes back for the fields that follow a nested object
    try: Put a string field after the nested object.
    file: walk.ts
    find: for (const field of Object.values(value)) walk(field, visit);
    replace: |-
      for (const field of Object.values(value)) {
        walk(field, visit);
        if (isObject(field)) return;
      }
  - says: visits all of an object's own strings before any nested ones
    try: Put a string field after the nested object, and check the order.
    file: walk.ts
    find: for (const field of Object.values(value)) walk(field, visit);
    replace: |-
      const fields = Object.values(value);
      for (const field of fields) if (!isObject(field)) walk(field, visit);
      for (const field of fields) if (isObject(field)) walk(field, visit);
rewrites:
  - says: already looks inside Maps, Sets and functions
    file: walk.ts
    with: rewrites/looks-further.ts
