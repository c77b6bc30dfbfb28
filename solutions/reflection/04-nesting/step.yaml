kind: write
list:
  - rule: A field that holds an object is walked too
    tests: [inside a nested object]
  - rule: So are the objects inside that one, however many levels down
    tests: [however the objects are nested]
  - rule: Everything inside one field is finished before the next field begins
    tests: [before the next field]
  - rule: It makes no difference what made the object
    tests: [like any other]
bugs:
  - says: passes over a field that holds an object
    rule: 1
    try: Put a string in an object, in an object.
    file: walk.ts
    find: walk(field, visit);
    replace: if (!isObject(field)) walk(field, visit);
  - says: looks inside a nested object, but not inside an object within that
    rule: 2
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
    rule: 3
    try: Put a string field after the nested object.
    file: walk.ts
    find: for (const field of Object.values(value)) walk(field, visit);
    replace: |-
      for (const field of Object.values(value)) {
        walk(field, visit);
        if (isObject(field)) return;
      }
  - says: visits all of an object's own strings before any nested ones
    rule: 3
    try: Put a string field after the nested object, and check the order.
    file: walk.ts
    find: for (const field of Object.values(value)) walk(field, visit);
    replace: |-
      const fields = Object.values(value);
      for (const field of fields) if (!isObject(field)) walk(field, visit);
      for (const field of fields) if (isObject(field)) walk(field, visit);
  - says: looks only inside objects that were written as literals
    rule: 4
    try: Put a string in an object made by `Object.create(null)`, or in an array.
    file: walk.ts
    find: value !== null
    replace: value !== null && Object.getPrototypeOf(value) === Object.prototype
  - says: misses an object that has no prototype
    rule: 4
    try: Put a string in an object made by `Object.create(null)`.
    file: walk.ts
    find: value !== null
    replace: value instanceof Object
rewrites:
  - says: already copes with Maps, Sets, functions and cycles
    file: walk.ts
    with: rewrites/looks-further.ts
