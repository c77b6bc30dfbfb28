kind: write
subject: an implementation
bugs:
  - says: is a fake, and refuses the name in create but not in update
    try: In customer-contract.ts, rename a customer who already exists.
    file: fake-customer-api.ts
    find: if (name.toLowerCase() === "null") {
    replace: if (!this.#customers.has(id) && name.toLowerCase() === "null") {
  - says: is a fake, and refuses the name in update but not in create
    file: fake-customer-api.ts
    find: if (name.toLowerCase() === "null") {
    replace: if (this.#customers.has(id) && name.toLowerCase() === "null") {
  - says: is a fake, and refuses "Null" and "null" but accepts "NULL"
    file: fake-customer-api.ts
    find: name.toLowerCase() === "null"
    replace: /^[Nn]ull$/.test(name)
  - says: is a fake, and refuses every name that has "null" somewhere in it
    try: In customer-contract.ts, show that a longer name is accepted.
    file: fake-customer-api.ts
    find: name.toLowerCase() === "null"
    replace: name.toLowerCase().includes("null")
  - says: is a fake, and stores an update before refusing it
    try: In customer-contract.ts, get the customer after the refusal.
    file: fake-customer-api.ts
    find: throw new RefusedError(
    replace: this.#customers.set(id, { id, name, email }); throw new RefusedError(
  - says: is the HTTP client, and reports the refusal as a plain Error
    try: Run the contract on the real service too, and name the error's class.
    file: http-customer-api.ts
    find: new RefusedError(message)
    replace: new Error(message)
rewrites:
  - says: words the refusals differently
    edits:
      - file: fake-customer-api.ts
        find: is not allowed as a name
        replace: was turned down
      - file: http-customer-api.ts
        find: was answered with
        replace: gave
