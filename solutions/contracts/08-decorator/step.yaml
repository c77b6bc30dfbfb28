kind: write
subject: code
bugs:
  - says: has a decorator that makes every method fail
    try: Call one of the other methods on the decorated API.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: |-
      ...Object.fromEntries(
        ["create", "get", "update"].map((name) => [name, () => Promise.reject(error)]),
      ),
  - says: has a decorator that makes update fail, whichever method was named
    try: Make another method fail too.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: '["update" as typeof method]: () => Promise.reject(error),'
  - says: has a decorator that carries out the call, and fails only afterwards
    try: After a failed update, ask the fake what it holds.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: "[method]: (value: never) => api[method](value).then(() => Promise.reject(error)),"
  - says: reports an outage as "not-found"
    try: Call changeEmail with an API whose update fails.
    file: change-email.ts
    find: ': "try-later"'
    replace: ': "not-found"'
  - says: reports an unknown customer as "try-later"
    file: change-email.ts
    find: '? "not-found"'
    replace: '? "try-later"'
  - says: reports "changed", but stores the old email again
    try: Ask the fake what it holds afterwards.
    file: change-email.ts
    find: "{ ...customer, email }"
    replace: customer
  - says: reports "changed" without waiting to hear whether the update worked
    try: Call changeEmail with an API whose update fails.
    file: change-email.ts
    find: await api.update({ ...customer, email });
    replace: api.update({ ...customer, email }).catch(() => {});
  - says: takes any failure of get for an unknown customer
    try: Call changeEmail with an API whose get fails.
    file: change-email.ts
    find: const customer = await api.get(id);
    replace: |-
      const customer = await api.get(id).catch(() => undefined);
      if (!customer) return "not-found";
rewrites:
  - says: reads the customer twice in changeEmail
    file: change-email.ts
    find: const customer = await api.get(id);
    replace: await api.get(id); const customer = await api.get(id);
