kind: write
subject: a pet store
bugs:
  - says: gives up after two tries
    try: When every try fails, how many should there have been?
    file: pet-store.ts
    find: TRIES = 3
    replace: TRIES = 2
  - says: tries a fourth time
    try: When every try fails, how many should there have been?
    file: retry.ts
    find: attempt >= tries
    replace: attempt > tries
  - says: swallows the last error, so that the caller thinks the pet was stored
    try: Did you `await` an assertion that `add` rejects?
    file: pet-store.ts
    find: put(key, value));
    replace: put(key, value)).catch(() => {});
  - says: goes on writing after a try has worked
    try: Fail only once, and count the calls.
    file: retry.ts
    find: return await action();
    replace: const result = await action(); if (attempt >= tries) return result;
  - says: rejects with the first error instead of the last
    try: Could your test tell the three errors apart?
    edits:
      - file: retry.ts
        find: for (let attempt
        replace: "const errors: unknown[] = []; for (let attempt"
      - file: retry.ts
        find: if (attempt >= tries) throw error;
        replace: errors.push(error); if (attempt >= tries) throw errors[0];
  - says: turns the value into JSON all over again when it retries
    try: Look at the arguments of the second call.
    edits:
      - file: pet-store.ts
        find: const value = JSON.stringify(pet);
        replace: "let value: Pet | string = pet;"
      - file: pet-store.ts
        find: this.#records.put(key, value)
        replace: "{ value = JSON.stringify(value); return this.#records.put(key, value); }"
rewrites:
  - says: lays out the JSON differently, with its properties in another order
    file: pet-store.ts
    find: JSON.stringify(pet)
    replace: JSON.stringify(Object.fromEntries(Object.entries(pet).reverse()), null, 2)
