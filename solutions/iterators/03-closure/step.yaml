kind: write
subject: a sequence
list:
  - rule: The first call gives 0
    tests: [the first call]
  - rule: Each later call gives the next Fibonacci number
    tests: [each later call]
  - rule: Two sequences, used side by side, each keep their own place
    tests: [two sequences]
bugs:
  - says: moves on before it answers, and so leaves out the 0
    rule: 1
    try: What does the very first call give?
    file: fibonacci.ts
    find: return result;
    replace: return current;
  - says: overwrites one number before it has used it in the sum
    rule: 2
    try: Compare seven numbers or more.
    file: fibonacci.ts
    find: "[current, next] = [next, current + next];"
    replace: current = next; next = current + next;
  - says: starts well and then goes wrong, adding 1 each time once it reaches 2
    rule: 2
    try: 0, 1, 1, 2, 3 is not far enough to tell.
    file: fibonacci.ts
    find: "[next, current + next]"
    replace: "[next, next + Math.min(current, 1)]"
  - says: shares its place with every other sequence, and rewinds them all when a new one is made
    rule: 3
    try: Make two before you call either, then take turns.
    edits:
      - file: fibonacci.ts
        find: let [current, next] = [0, 1];
        replace: "[current, next] = [0, 1];"
      - file: fibonacci.ts
        find: export function makeFibonacci
        replace: let current = 0; let next = 1; export function makeFibonacci
