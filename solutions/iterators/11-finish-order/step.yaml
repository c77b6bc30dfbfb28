kind: write
subject: a version of inFinishOrder
tests: [collect.ts]
list:
  - rule: It yields each task's result, and ends after the last
    tests: [ends after the last, no tasks]
  - rule: Once the first result is asked for, every task is running
    tests: [every task is running]
  - rule: Results come in the order that their tasks finish
    tests: [the order that their tasks finish]
  - rule: Each result is yielded as soon as its task finishes
    tests: [as soon as]
  - rule: Results that pile up while the caller is busy keep their order
    tests: [results that pile up]
  - rule: If a task fails, that same error is thrown in place of its result
    tests: [reaches the caller, before a failure]
  - rule: A failure that piles up waits its turn, behind earlier results
    tests: [waits its turn]
bugs:
  - says: ends without the last result
    rule: 1
    try: Finish every task, and compare all that was seen.
    file: finish-order.ts
    find: place < tasks.length
    replace: place < tasks.length - 1
  - says: throws after the last result, instead of ending
    rule: 1
    try: Await `done`, once every task has finished.
    file: finish-order.ts
    find: "yield await finished[place];\n  }"
    replace: "yield await finished[place];\n  }\n  throw new Error(\"no more results\");"
  - says: throws when there are no tasks
    rule: 1
    try: Give it an empty list, and await `done`.
    file: finish-order.ts
    find: for (let place = 0;
    replace: if (tasks.length === 0) throw new Error("no tasks"); for (let place = 0;
  - says: waits for each task before it starts the next
    rule: 2
    try: Could the second task finish first, if they ran one at a time?
    file: finish-order.ts
    with: bugs/one-by-one.ts
  - says: gives the results in starting order
    rule: 3
    try: Let a later task finish first, and check the order of `seen`.
    edits:
      - file: finish-order.ts
        find: for (const result of callAll(tasks)) {
        replace: const running = callAll(tasks); for (const result of running) {
      - file: finish-order.ts
        find: yield await finished[place];
        replace: yield await running[place];
  - says: gives nothing until every task has finished
    rule: 4
    try: Finish one task, and look at `seen` while the others still run.
    file: finish-order.ts
    find: if (place === finished.length) {
    replace: while (finished.length < tasks.length) {
  - says: falls back to starting order for results that pile up while the caller is busy
    rule: 5
    try: Call `next()` once, finish three tasks from last to first, and only then read on.
    file: finish-order.ts
    with: bugs/race.ts
  - says: quietly leaves out a task that fails
    rule: 6
    try: Give it a task that rejects, and see what becomes of `done`.
    file: finish-order.ts
    find: yield await finished[place];
    replace: try { yield await finished[place]; } catch {}
  - says: throws an error of its own in place of the task's
    rule: 6
    try: Check that the error is the very one that the task rejected with.
    file: finish-order.ts
    find: yield await finished[place];
    replace: yield await finished[place].catch((error) => Promise.reject(new Error(`a task failed (${error})`)));
  - says: throws a failure ahead of results that piled up before it
    rule: 7
    try: Call `next()` once, let two tasks finish and a third fail, and only then read on.
    edits:
      - file: finish-order.ts
        find: let wake =
        replace: "let failed: Promise<T> | undefined; let wake ="
      - file: finish-order.ts
        find: result.then(arrive, arrive);
        replace: result.then(arrive, () => { failed ??= result; arrive(); });
      - file: finish-order.ts
        find: yield await finished[place];
        replace: yield await (failed ?? finished[place]);
  - says: lets a later result overtake a failure in the pile
    rule: 7
    try: Call `next()` once, let one task finish, a second fail and a third finish, and only then read on.
    edits:
      - file: finish-order.ts
        find: let wake =
        replace: "const failed = new Set<Promise<T>>(); let wake ="
      - file: finish-order.ts
        find: result.then(arrive, arrive);
        replace: result.then(arrive, () => { failed.add(result); arrive(); });
      - file: finish-order.ts
        find: yield await finished[place];
        replace: |-
          finished.sort((a, b) => Number(failed.has(a)) - Number(failed.has(b)));
          yield await finished[place];
  - says: lets a failure that piles up become an unhandled rejection
    rule: 7
    try: Let a task fail through the sequencer, while nobody is asking for a result.
    file: finish-order.ts
    find: result.then(arrive, arrive);
    replace: result.then(arrive, (error) => { finished.push(Promise.reject(error)); wake(); });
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
