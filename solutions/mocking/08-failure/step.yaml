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
rewrites:
  - says: lays out the JSON differently, with its properties in another order
    file: pet-store.ts
    find: JSON.stringify(pet)
    replace: JSON.stringify(Object.fromEntries(Object.entries(pet).reverse()), null, 2)
