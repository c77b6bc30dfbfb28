kind: write
subject: a version of inFinishOrder
tests: [collect.ts]
bugs:
  - says: gives the results in starting order
    try: Let a later task finish first.
    edits:
      - file: finish-order.ts
        find: for (const result of callAll(tasks)) {
        replace: const running = callAll(tasks); for (const result of running) {
      - file: finish-order.ts
        find: yield await finished[place];
        replace: yield await running[place];
  - says: gives nothing until every task has finished
    try: Finish one task, and look at `seen` while the others still run.
    file: finish-order.ts
    find: if (place === finished.length) {
    replace: while (finished.length < tasks.length) {
  - says: falls back to starting order for results that pile up while the caller is busy
    try: Call `next()` once, finish three tasks from last to first, and only then read on.
    file: finish-order.ts
    with: bugs/race.ts
  - says: quietly leaves out a task that fails
    file: finish-order.ts
    find: yield await finished[place];
    replace: try { yield await finished[place]; } catch {}
rewrites:
  - says: starts the tasks as soon as it is called, before a result is asked for
    edits:
      - file: finish-order.ts
        find: export async function* inFinishOrder
        replace: export function inFinishOrder
      - file: finish-order.ts
        find: for (let place = 0;
        replace: return (async function* () { for (let place = 0;
      - file: finish-order.ts
        find: "yield await finished[place];\n  }"
        replace: "yield await finished[place];\n  } })();"
