kind: write
tests: [strings-in.ts]
list:
  - rule: A field that holds any primitive but a string is passed over
    tests: [a field that holds]
  - rule: An empty string in a field is visited like any other
    tests: [an empty string in a field]
  - rule: A string on its own is visited once, whole
    tests: [string on its own]
  - rule: Any other primitive on its own is passed over, even `null`
    tests: [has nothing to visit]
bugs:
  - says: turns the other primitives into text, and visits that
    rule: 1
    try: Put a number in a field, and compare the whole list.
    file: walk.ts
    find: if (typeof candidate === "string") visit(candidate);
    replace: visit(String(candidate));
  - says: stops at the first field that is not a string
    rule: 1
    try: Put a string after the field that should be passed over.
    file: walk.ts
    find: if (typeof candidate === "string") visit(candidate);
    replace: |-
      if (typeof candidate !== "string") return;
      visit(candidate);
  - says: passes over the empty string
    rule: 2
    try: Put `""` in a field.
    file: walk.ts
    find: typeof candidate === "string"
    replace: candidate && typeof candidate === "string"
  - says: ignores a string that is not inside an object
    rule: 3
    try: Make the string itself the value that you walk.
    file: walk.ts
    find: ": [value]"
    replace: ": []"
  - says: visits a string on its own twice
    rule: 3
    try: Compare the whole list.
    file: walk.ts
    find: ": [value]"
    replace: ": [value, value]"
  - says: turns another primitive on its own into text, and visits that
    rule: 4
    try: Not throwing is not enough. Was anything visited?
    file: walk.ts
    find: ": [value]"
    replace: ": [String(value)]"
  - says: throws when the value itself is null
    rule: 4
    try: Walk null on its own, as well as in a field.
    file: walk.ts
    find: " && value !== null"
    replace: ""
rewrites:
  - says: already looks inside objects and functions that it finds in a field
    file: walk.ts
    with: rewrites/looks-further.ts
