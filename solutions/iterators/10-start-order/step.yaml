kind: write
subject: a version of inStartOrder
tests: [sequencer.ts]
list:
  - rule: It gives each task's result, in the order of the tasks
    tests: [result is given, no tasks]
  - rule: All tasks run at once, and the order holds whichever finishes first
    tests: [whichever finishes first]
  - rule: If a task fails, the promise rejects with that same error
    tests: [reaches the caller]
  - rule: A failure does not wait for the other tasks
    tests: [does not wait]
bugs:
  - says: loses the last task's result
    rule: 1
    try: Compare the whole list of results.
    file: start-order.ts
    find: Promise.all(callAll(tasks))
    replace: Promise.all(callAll(tasks)).then((all) => all.slice(0, -1))
  - says: rejects when there are no tasks
    rule: 1
    try: Give it an empty list.
    file: start-order.ts
    find: return Promise.all(
    replace: if (tasks.length === 0) return Promise.reject(new Error("no tasks")); return Promise.all(
  - says: waits for each task before it starts the next
    rule: 2
    try: Could the last task finish first, if they ran one at a time?
    edits:
      - file: start-order.ts
        find: export function
        replace: export async function
      - file: start-order.ts
        find: return Promise.all(callAll(tasks));
        replace: |-
          const results: T[] = [];
          for (const task of tasks) results.push(await task());
          return results;
  - says: lists the results in the order that they arrived
    rule: 2
    try: Let a later task finish first, and compare the results.
    file: start-order.ts
    find: return Promise.all(callAll(tasks));
    replace: |-
      const results: T[] = [];
      const running = tasks.map(async (task) => results.push(await task()));
      return Promise.all(running).then(() => results);
  - says: quietly leaves out a task that fails
    rule: 3
    try: Give it a task that rejects.
    file: start-order.ts
    find: return Promise.all(callAll(tasks));
    replace: |-
      return Promise.allSettled(callAll(tasks)).then((all) =>
        all.flatMap((one) => (one.status === "fulfilled" ? [one.value] : [])),
      );
  - says: rejects with a copy of the error
    rule: 3
    try: Only `toBe` can tell an error from a copy of it.
    file: start-order.ts
    find: Promise.all(callAll(tasks))
    replace: Promise.all(callAll(tasks)).catch((error) => Promise.reject(new Error(error?.message)))
  - says: keeps a failure to itself until every task has finished
    rule: 4
    try: Let one task fail while another is still running.
    file: start-order.ts
    find: return Promise.all(callAll(tasks));
    replace: |-
      const running = callAll(tasks);
      return Promise.allSettled(running).then(() => Promise.all(running));
  - says: keeps a failure to itself until the tasks before it have finished
    rule: 4
    try: Put the task that is still running first, and the one that fails second.
    edits:
      - file: start-order.ts
        find: export function
        replace: export async function
      - file: start-order.ts
        find: return Promise.all(callAll(tasks));
        replace: |-
          const running = callAll(tasks);
          for (const result of running) result.catch(() => {});
          const results: T[] = [];
          for (const result of running) results.push(await result);
          return results;
