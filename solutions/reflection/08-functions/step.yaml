kind: write
bugs:
  - says: calls a function that wants an argument
    try: Give it a function of one parameter, and check that it was not called.
    file: children.ts
    find: "container.length === 0 ? [container()] : []"
    replace: "[container()]"
  - says: visits a string that a function returns, but does not look inside anything else
    try: Return an object or an array.
    file: children.ts
    find: "[container()]"
    replace: '[container()].filter((result) => typeof result === "string")'
  - says: calls a function twice, once to check the result and once to use it
    try: Count the calls to a function that returns something.
    file: children.ts
    find: container.length === 0
    replace: container.length === 0 && container() !== undefined
rewrites:
  - says: calls a function with this set to the object that holds it
    file: children.ts
    find: return Object.values(container);
    replace: 'return Object.values(container).map((field) => typeof field === "function" ? field.bind(container) : field);'
  - says: also walks any fields that were added to a function
    file: children.ts
    find: "container.length === 0 ? [container()] : []"
    replace: "container.length === 0 ? [container(), ...Object.values(container)] : []"
