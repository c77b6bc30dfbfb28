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
  - says: calls a function that wants an argument, and throws the result away
    try: The list of strings cannot show this. Count that function's calls.
    file: children.ts
    find: "return container.length === 0 ? [container()] : [];"
    replace: |-
      const result = container();
      return container.length === 0 ? [result] : [];
  - says: gives up on an object or array at a function that wants an argument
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
    replace: 'container.length === 0 ? [container(), ...Object.values(container).filter((field) => typeof field === "string")] : []'
