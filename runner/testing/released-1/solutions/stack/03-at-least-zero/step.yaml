kind: harden
bugs:
  - says: lets negative numbers through
    file: at-least-zero.ts
    find: "Math.max(0, value)"
    replace: "value"
  - says: turns everything into zero
    file: at-least-zero.ts
    find: "Math.max(0, value)"
    replace: "0"
rewrites:
  - says: uses a condition
    file: at-least-zero.ts
    find: "Math.max(0, value)"
    replace: "value < 0 ? 0 : value"
