kind: write
subject: a version of inStartOrder
tests: [sequencer.ts]
bugs:
  - says: lists the results in the order that they arrived
    try: Let a later task finish first.
    file: start-order.ts
    find: return Promise.all(callAll(tasks));
    replace: |-
      const results: T[] = [];
      const running = tasks.map(async (task) => results.push(await task()));
      return Promise.all(running).then(() => results);
  - says: waits for each task before it starts the next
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
  - says: quietly leaves out a task that fails
    file: start-order.ts
    find: return Promise.all(callAll(tasks));
    replace: |-
      return Promise.allSettled(callAll(tasks)).then((all) =>
        all.flatMap((one) => (one.status === "fulfilled" ? [one.value] : [])),
      );
rewrites:
  - says: starts the tasks a moment after it is called
    file: start-order.ts
    find: callAll(tasks)
    replace: tasks.map((task) => Promise.resolve().then(task))
