kind: write
subject: code
list:
  - rule: Whichever method is named rejects with that very error
    tests: [whichever method is named]
  - rule: The other two methods go through to `api`
    tests: [go through]
  - rule: The failed call never reaches `api`, which is left in working order
    tests: [the wrapped API]
  - rule: '`changeEmail` stores the email, keeps the name, and gives `"changed"`'
    tests: [stores the new email]
  - rule: For an unknown id it gives `"not-found"`
    tests: [an unknown customer]
  - rule: If `get` or `update` fails in any other way, it gives `"try-later"`
    tests: [try later]
bugs:
  - says: has a decorator that makes nothing fail
    rule: 1
    try: Call the named method, and remember to await `rejects`.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: ""
  - says: has a decorator that makes update fail, whichever method was named
    rule: 1
    try: Make another method fail too.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: '["update" as typeof method]: () => Promise.reject(error),'
  - says: has a decorator that rejects with a copy of the error
    rule: 1
    try: Use `rejects.toBe(error)`, which a copy does not satisfy.
    file: failing.ts
    find: Promise.reject(error)
    replace: Promise.reject(new Error(error.message))
  - says: has a decorator that also fails the method listed after the named one
    rule: 2
    try: Call both of the other methods on the decorated API.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: |-
      [method]: () => Promise.reject(error),
      [{ create: "get", get: "update", update: "create" }[method]]: () => Promise.reject(error),
  - says: has a decorator that also fails the method listed before the named one
    rule: 2
    try: Call both of the other methods on the decorated API.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: |-
      [method]: () => Promise.reject(error),
      [{ create: "update", get: "create", update: "get" }[method]]: () => Promise.reject(error),
  - says: has a decorator that carries out the call, and fails only afterwards
    rule: 3
    try: After a failed update, ask the fake what it holds.
    file: failing.ts
    find: "[method]: () => Promise.reject(error),"
    replace: "[method]: (value: never) => api[method](value).finally(() => Promise.reject(error)),"
  - says: has a decorator that breaks the named method on the wrapped API too
    rule: 3
    try: After wrapping the fake, call that method on the fake itself.
    file: failing.ts
    find: return {
    replace: |-
      Object.assign(api, { [method]: () => Promise.reject(error) });
      return {
  - says: stores the new email, but wipes the name
    rule: 4
    try: Compare the whole customer afterwards.
    file: change-email.ts
    find: "{ ...customer, email }"
    replace: '{ ...customer, name: "", email }'
  - says: reports "changed", but stores the old email again
    rule: 4
    try: Ask the fake what it holds afterwards.
    file: change-email.ts
    find: "{ ...customer, email }"
    replace: customer
  - says: stores the new email, but reports "try-later"
    rule: 4
    try: Check what `changeEmail` gives back.
    file: change-email.ts
    find: return "changed";
    replace: return "try-later";
  - says: reports an unknown customer as "try-later"
    rule: 5
    file: change-email.ts
    find: '? "not-found"'
    replace: '? "try-later"'
  - says: reports an outage as "not-found"
    rule: 6
    try: Call changeEmail with an API whose update fails.
    file: change-email.ts
    find: ': "try-later"'
    replace: ': "not-found"'
  - says: reports "changed" without waiting to hear whether the update worked
    rule: 6
    try: Call changeEmail with an API whose update fails.
    file: change-email.ts
    find: await api.update({ ...customer, email });
    replace: api.update({ ...customer, email }).catch(() => {});
  - says: takes any failure of get for an unknown customer
    rule: 6
    try: Call changeEmail with an API whose get fails.
    file: change-email.ts
    find: const customer = await api.get(id);
    replace: |-
      const customer = await api.get(id).catch(() => undefined);
      if (!customer) return "not-found";
  - says: reports a RefusedError as "not-found"
    rule: 6
    try: Make a method fail with a RefusedError.
    file: change-email.ts
    find: error instanceof NotFoundError
    replace: error instanceof NotFoundError || (error instanceof Error && error.name === "RefusedError")
rewrites:
  - says: reads and updates the customer twice in changeEmail
    file: change-email.ts
    find: const customer = await api.get(id);
    replace: |-
      await api.update({ ...(await api.get(id)), email });
      const customer = await api.get(id);
