kind: write
list:
  - rule: A string 100,000 levels down is visited
    tests: [levels down is visited]
  - rule: Strings keep their order, at the bottom as well as at the top
    tests: [keep their order]
  - rule: A small cycle at the bottom is walked once
    tests: [a small cycle]
  - rule: An object that is at the bottom twice is walked both times
    tests: [at the bottom twice]
  - rule: A cycle from the bottom back to the very top is walked once
    tests: [back to the very top]
bugs:
  - says: catches the stack overflow and returns as if it had finished
    rule: 1
    try: Not throwing is not enough. Was the deepest string visited?
    file: walk.ts
    with: bugs/swallows-overflow.ts
  - says: quietly turns back after 50,000 levels
    rule: 1
    try: Go the whole 100,000, and look for the string at the bottom.
    file: walk.ts
    find: "!ancestors.has(job.value)"
    replace: "!ancestors.has(job.value) && ancestors.size < 50_000"
  - says: keeps the order near the top, but goes backwards deep down
    rule: 2
    try: Bury two different strings together.
    file: walk.ts
    find: childrenOf(job.value).toReversed()
    replace: "ancestors.size > 1000 ? childrenOf(job.value) : childrenOf(job.value).toReversed()"
  - says: reaches any depth, but takes the fields from last to first
    rule: 2
    try: Bury two different strings together, and check their order.
    file: walk.ts
    find: .toReversed()
    replace: ""
  - says: stops looking for cycles deep down, and goes round until it runs out of room
    rule: 3
    try: Bury a whole cycle, so that no part of it is near the top.
    file: walk.ts
    find: ancestors.add(job.value);
    replace: |-
      if (ancestors.size < 1000) ancestors.add(job.value);
      if (jobs.length > 300_000) throw new RangeError("Out of room");
  - says: walks a deep object only once, even when two separate paths lead to it
    rule: 4
    try: Bury an array that holds the very same object twice.
    file: walk.ts
    find: ancestors.delete(job.container);
    replace: if (ancestors.size <= 1000) ancestors.delete(job.container);
  - says: forgets the containers near the top once it is deep down
    rule: 5
    try: Give an object a string, and a field in which that same object is buried.
    edits:
      - file: walk.ts
        find: const ancestors = new Set<object>();
        replace: |-
          const ancestors = new Set<object>();
          let deep = false;
      - file: walk.ts
        find: ancestors.add(job.value);
        replace: |-
          if (!deep && ancestors.size === 1000) {
            deep = true;
            ancestors.clear();
          }
          ancestors.add(job.value);
