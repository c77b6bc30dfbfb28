kind: write
bugs:
  - says: calls every number even
    file: is-even.ts
    find: "value % 2 === 0"
    replace: "true"
  - says: calls every number odd
    file: is-even.ts
    find: "value % 2 === 0"
    replace: "false"
rewrites:
  - says: looks at the lowest bit
    file: is-even.ts
    find: "value % 2 === 0"
    replace: "(value & 1) === 0"
