kind: write
subject: a sequence
bugs:
  - says: moves on before it answers, and so leaves out the 0
    file: fibonacci.ts
    find: return result;
    replace: return current;
  - says: overwrites one number before it has used it in the sum
    file: fibonacci.ts
    find: "[current, next] = [next, current + next];"
    replace: current = next; next = current + next;
  - says: starts well and then goes wrong, adding 1 each time once it reaches 2
    try: 0, 1, 1, 2, 3 is not far enough to tell.
    file: fibonacci.ts
    find: "[next, current + next]"
    replace: "[next, next + Math.min(current, 1)]"
  - says: shares its place with every other sequence, and rewinds them all when a new one is made
    try: Make two before you call either, then take turns.
    edits:
      - file: fibonacci.ts
        find: let [current, next] = [0, 1];
        replace: "[current, next] = [0, 1];"
      - file: fibonacci.ts
        find: export function makeFibonacci
        replace: let current = 0; let next = 1; export function makeFibonacci
