kind: write
list:
  - rule: A function of no arguments is called, and whatever it returns is walked
    tests: [no arguments returns]
  - rule: That goes for a function anywhere, even `value` itself
    tests: [the value itself, in two places]
  - rule: The function is called only once
    tests: [called once]
  - rule: A function that wants arguments is never called
    tests: [never called]
  - rule: The walk carries on past a function that it does not call
    tests: [carries on past]
bugs:
  - says: never calls a function
    rule: 1
    try: Put a function that returns some strings in a field.
    file: children.ts
    find: if (typeof value === "function") return true;
    replace: ""
  - says: visits a string that a function returns, but does not look inside anything else
    rule: 1
    try: Return an object or an array.
    file: children.ts
    find: "[container()]"
    replace: '[container()].filter((result) => typeof result === "string")'
  - says: calls a function in a field, but not one that is the value itself
    rule: 2
    try: Give `stringsIn` a function on its own.
    edits:
      - file: walk.ts
        find: "): void {"
        replace: |-
          ): void {
            if (typeof value !== "function") enter(value, visit);
          }

          function enter(value: unknown, visit: (text: string) => void): void {
      - file: walk.ts
        find: walk(child, visit)
        replace: enter(child, visit)
  - says: passes over a function that it has met before
    rule: 2
    try: Put the very same function in two fields.
    edits:
      - file: walk.ts
        find: "): void {"
        replace: |-
          ): void {
            enter(value, visit, new Set());
          }

          function enter(value: unknown, visit: (text: string) => void, met: Set<unknown>): void {
            if (met.has(value)) return;
            if (typeof value === "function") met.add(value);
      - file: walk.ts
        find: walk(child, visit)
        replace: enter(child, visit, met)
  - says: calls a function twice, once to check the result and once to use it
    rule: 3
    try: Count the calls to a function that returns something.
    file: children.ts
    find: container.length === 0
    replace: container.length === 0 && container() !== undefined
  - says: calls a function that wants an argument
    rule: 4
    try: Give it a function of one parameter, and check that it was not called.
    file: children.ts
    find: "container.length === 0 ? [container()] : []"
    replace: "[container()]"
  - says: calls a function that wants an argument, and throws the result away
    rule: 4
    try: The list of strings cannot show this. Count that function's calls.
    file: children.ts
    find: "return container.length === 0 ? [container()] : [];"
    replace: |-
      const result = container();
      return container.length === 0 ? [result] : [];
  - says: gives up on an object or array at a function that wants an argument
    rule: 5
    try: Put a string after that function.
    file: walk.ts
    find: for (const child of childrenOf(value)) walk(child, visit);
    replace: |-
      for (const child of childrenOf(value)) {
        if (typeof child === "function" && child.length > 0) break;
        walk(child, visit);
      }
rewrites:
  - says: calls a function with this set to the object that holds it
    file: children.ts
    find: return Object.values(container);
    replace: 'return Object.values(container).map((field) => typeof field === "function" ? field.bind(container) : field);'
  # Strings only: the fields of a vi.fn() are functions that lead back to it.
  - says: also visits any strings that were added to a function as fields
    file: children.ts
    find: "container.length === 0 ? [container()] : []"
    replace: '[container.length === 0 && container(), ...Object.values(container).filter((field) => typeof field === "string")]'
