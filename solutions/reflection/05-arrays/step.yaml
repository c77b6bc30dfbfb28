kind: harden
bugs:
  - says: goes through an array from last to first
    try: Compare the whole list, and use one that reads differently backwards.
    file: walk.ts
    find: Object.values(value)
    replace: "Array.isArray(value) ? value.toReversed() : Object.values(value)"
  - says: visits a repeated item only once
    file: walk.ts
    find: Object.values(value)
    replace: "Array.isArray(value) ? new Set(value) : Object.values(value)"
  - says: does not look inside an object that is an item of an array
    try: Put an object in the array, with a string inside it.
    file: walk.ts
    find: Object.values(value)
    replace: 'Array.isArray(value) ? value.filter((item) => typeof item === "string" || Array.isArray(item)) : Object.values(value)'
  - says: does not look inside an array that is an item of another
    try: Put an array in the array, with a string inside it.
    file: walk.ts
    find: Object.values(value)
    replace: "Array.isArray(value) ? value.filter((item) => !Array.isArray(item)) : Object.values(value)"
  - says: sorts an array's indexes as text, so that item 10 comes before item 2
    try: It takes at least eleven different items to see this.
    file: walk.ts
    find: Object.values(value)
    replace: "Array.isArray(value) ? Object.keys(value).sort().map((key) => value[Number(key)]) : Object.values(value)"
rewrites:
  - says: already copes with Maps, Sets, functions and cycles
    file: walk.ts
    with: rewrites/looks-further.ts
