kind: write
subject: an implementation
list:
  - rule: '`create` refuses the name `"Null"` with a `RefusedError`'
    tests:
      - cannot be called Null
      # Step 6's tests run here too, and must go on passing.
      - who was created
      - a new id each time
      - an update replaces
      - an unknown id
      - that was handed out
      - after an update
  - rule: The name is refused in any mix of capitals
    tests: [whatever its capitals]
  - rule: "`update` refuses it too, and changes nothing"
    tests: [is refused in an update]
  - rule: A longer name that only contains the word is accepted
    tests: [is accepted]
bugs:
  - says: is a fake, and refuses the name in update but not in create
    rule: 1
    file: fake-customer-api.ts
    find: if (name.toLowerCase() === "null") {
    replace: if (this.#customers.has(id) && name.toLowerCase() === "null") {
  - says: is the HTTP client, and reports the refusal as a plain Error
    rule: 1
    try: Run the contract on the real service too, and name the error's class.
    file: http-customer-api.ts
    find: new RefusedError(message)
    replace: new Error(message)
  - says: is a fake, and refuses only the spelling "Null"
    rule: 2
    try: In customer-contract.ts, try other capitals.
    file: fake-customer-api.ts
    find: name.toLowerCase() === "null"
    replace: name === "Null"
  - says: is a fake, and refuses "Null" and "null" but accepts "NULL"
    rule: 2
    file: fake-customer-api.ts
    find: name.toLowerCase() === "null"
    replace: /^[Nn]ull$/.test(name)
  - says: is a fake, and refuses the name in create but not in update
    rule: 3
    try: In customer-contract.ts, rename a customer who already exists.
    file: fake-customer-api.ts
    find: if (name.toLowerCase() === "null") {
    replace: if (!this.#customers.has(id) && name.toLowerCase() === "null") {
  - says: is a fake, and stores an update before refusing it
    rule: 3
    try: In customer-contract.ts, get the customer after the refusal.
    file: fake-customer-api.ts
    find: throw new RefusedError(
    replace: this.#customers.set(id, { id, name, email }); throw new RefusedError(
  - says: is a fake, and refuses to create any name that has "null" somewhere in it
    rule: 4
    try: In customer-contract.ts, show that `create` accepts a longer name.
    file: fake-customer-api.ts
    find: name.toLowerCase() === "null"
    replace: "(this.#customers.has(id) ? /^null$/i : /null/i).test(name)"
  - says: is a fake, and refuses to update to any name that has "null" somewhere in it
    rule: 4
    try: In customer-contract.ts, show that `update` accepts a longer name.
    file: fake-customer-api.ts
    find: name.toLowerCase() === "null"
    replace: "(this.#customers.has(id) ? /null/i : /^null$/i).test(name)"
rewrites:
  - says: words the refusals differently
    edits:
      - file: fake-customer-api.ts
        find: "`${name} is not allowed as a name`"
        replace: '"turned down"'
      - file: http-customer-api.ts
        find: "`${method} ${path} was answered with ${response.status}`"
        replace: '"request failed"'
