kind: harden
bugs:
  - says: walks plain objects and arrays, but not instances of a class
    file: children.ts
    find: return Object.values(container);
    replace: |-
      const plain = [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(container));
      return plain ? Object.values(container) : [];
  - says: takes a field whose name begins with an underscore to be private
    try: Give your class a string field with such a name.
    file: children.ts
    find: return Object.values(container);
    replace: return Object.entries(container).filter(([key]) => !key.startsWith("_")).map(([, field]) => field);
  - says: reads a class's getters, and so gives away what they return
    try: Give your class a getter that returns a string.
    file: children.ts
    find: return Object.values(container);
    replace: |-
      const children: unknown[] = Object.values(container);
      let parent = Object.getPrototypeOf(container);
      for (; parent && parent !== Object.prototype; parent = Object.getPrototypeOf(parent)) {
        for (const { get } of Object.values(Object.getOwnPropertyDescriptors(parent))) {
          if (get) children.push(get.call(container));
        }
      }
      return children;
  - says: calls those of a class's methods that take no arguments
    try: Give your class a method that takes nothing and returns a string.
    file: children.ts
    find: return Object.values(container);
    replace: |-
      const children: unknown[] = Object.values(container);
      let parent = Array.isArray(container) ? null : Object.getPrototypeOf(container);
      for (; parent && parent !== Object.prototype; parent = Object.getPrototypeOf(parent)) {
        for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(parent))) {
          if (key !== "constructor" && typeof value === "function" && value.length === 0) {
            children.push(value.call(container));
          }
        }
      }
      return children;
rewrites:
  - says: already calls a function that is stored in a field, and copes with cycles
    file: walk.ts
    with: rewrites/looks-further.ts
