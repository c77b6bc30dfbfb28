kind: write
subject: a pet store
list:
  - rule: When `put` rejects, `add` tries again with the same key and value
    tests: [the same key and value, changed meanwhile, no wait]
  - rule: It stops as soon as a try works
    tests: [stops as soon as]
  - rule: If the second try fails too, it makes a third
    tests: [the third try]
  - rule: After three failed tries, it gives up and rejects
    tests: [gives up]
  - rule: It rejects with the very error that the last try gave
    tests: [the last error]
bugs:
  - says: never tries again
    rule: 1
    try: Make `put` fail once, and expect a second call.
    file: pet-store.ts
    find: TRIES = 3
    replace: TRIES = 1
  - says: turns the value into JSON all over again when it retries
    rule: 1
    try: Look at the arguments of the second call.
    edits:
      - file: pet-store.ts
        find: const value = JSON.stringify(pet);
        replace: "let value: Pet | string = pet;"
      - file: pet-store.ts
        find: this.#records.put(key, value)
        replace: "{ value = JSON.stringify(value); return this.#records.put(key, value); }"
  - says: tries again under another key
    rule: 1
    try: Look at both arguments of the second call.
    edits:
      - file: pet-store.ts
        find: const value =
        replace: let tries = 0; const value =
      - file: pet-store.ts
        find: put(key, value)
        replace: "put(tries++ ? `${key}/again` : key, value)"
  - says: stores the changed pet, if it is changed between tries
    rule: 1
    try: Call `add`, change the pet's name, and only then await. Compare the two calls.
    file: pet-store.ts
    find: put(key, value)
    replace: put(`pets/${pet.id}`, JSON.stringify(pet))
  - says: waits a little before it tries again
    rule: 1
    try: Under fake timers, call `add` and advance by 0. Has the second try been made?
    file: retry.ts
    find: throw error;
    replace: throw error; await new Promise((resolve) => setTimeout(resolve, 10));
  - says: goes on writing after a try has worked
    rule: 2
    try: Fail only once, and count the calls.
    file: retry.ts
    find: return await action();
    replace: const result = await action(); if (attempt >= tries) return result;
  - says: rejects even though a later try has worked
    rule: 2
    try: Await `add`, and let a rejection fail your test.
    file: retry.ts
    find: return await action();
    replace: const result = await action(); if (attempt === 1) return result; attempt = tries; throw new Error("busy");
  - says: gives up after two tries
    rule: 3
    try: Fail twice, and then let it work.
    file: pet-store.ts
    find: TRIES = 3
    replace: TRIES = 2
  - says: tries a fourth time
    rule: 4
    try: When every try fails, how many should there have been?
    file: retry.ts
    find: attempt >= tries
    replace: attempt > tries
  - says: swallows the last error, so that the caller thinks the pet was stored
    rule: 4
    try: Did you `await` an assertion that `add` rejects?
    file: pet-store.ts
    find: put(key, value));
    replace: put(key, value)).catch(() => {});
  - says: rejects with the first error instead of the last
    rule: 5
    try: Could your test tell the three errors apart?
    edits:
      - file: retry.ts
        find: for (let attempt
        replace: "const errors: unknown[] = []; for (let attempt"
      - file: retry.ts
        find: if (attempt >= tries) throw error;
        replace: errors.push(error); if (attempt >= tries) throw errors[0];
  - says: rejects with a copy of the last error
    rule: 5
    try: "`toThrow` is content with the same words. Ask for the very same error."
    file: retry.ts
    find: throw error;
    replace: "throw error instanceof Error ? new Error(error.message) : error;"
rewrites:
  - says: lays out the JSON differently, with its properties in another order
    file: pet-store.ts
    find: JSON.stringify(pet)
    replace: JSON.stringify(Object.fromEntries(Object.entries(pet).reverse()), null, 2)
