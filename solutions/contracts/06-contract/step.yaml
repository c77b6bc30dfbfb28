kind: write
tests: [customer-contract.ts]
list:
  - rule: "`create` gives back the details with an id, and `get` finds them"
    tests: [who was created]
  - rule: Every customer gets a new id, even with the same details
    tests: [a new id each time]
  - rule: "`update` replaces the name and email of that customer, and no other"
    tests: [an update replaces]
  - rule: "`get` and `update` reject an unknown id with a `NotFoundError`"
    tests: [an unknown id]
  - rule: Changing a customer that `create` or `get` gave you stores nothing
    tests: [that was handed out]
  - rule: Changing a customer after you gave it to `update` stores nothing
    tests: [after an update]
bugs:
  - says: answers create, but does not keep the customer
    rule: 1
    try: In customer-contract.ts, get the customer that you created.
    file: fake-customer-api.ts
    find: this.#customers.set(id, stored);
    replace: ""
  - says: loses a new customer's email
    rule: 1
    try: In customer-contract.ts, compare with the details that you gave to `create`.
    file: fake-customer-api.ts
    find: this.#store(id, details)
    replace: 'this.#store(id, { ...details, email: "" })'
  - says: keeps a new customer, but answers create without the details
    rule: 1
    try: In customer-contract.ts, look at what `create` gives back.
    file: fake-customer-api.ts
    find: "return { ...this.#store(id, details) };"
    replace: 'return { ...this.#store(id, details), name: "", email: "" };'
  - says: gives the same id to customers with the same details
    rule: 2
    try: In customer-contract.ts, create the same details twice.
    file: fake-customer-api.ts
    find: this.#customers.size + 1
    replace: encodeURIComponent(details.name + details.email)
  - says: gives every customer the same id
    rule: 2
    try: Add a test about two customers to customer-contract.ts.
    file: fake-customer-api.ts
    find: this.#customers.size + 1
    replace: "1"
  - says: updates every customer at once
    rule: 3
    try: In customer-contract.ts, create two customers, update one, and get both.
    file: fake-customer-api.ts
    find: this.#store(customer.id, customer);
    replace: for (const id of this.#customers.keys()) this.#store(id, customer);
  - says: updates the name but keeps the old email
    rule: 3
    try: In customer-contract.ts, change both, and then get the customer.
    file: fake-customer-api.ts
    find: "this.#find(customer.id);"
    replace: "customer = { ...customer, email: this.#find(customer.id).email };"
  - says: updates the email but keeps the old name
    rule: 3
    try: In customer-contract.ts, change both, and then get the customer.
    file: fake-customer-api.ts
    find: "this.#find(customer.id);"
    replace: "customer = { ...customer, name: this.#find(customer.id).name };"
  - says: creates a customer when asked to update an unknown id
    rule: 4
    try: In customer-contract.ts, try an unknown id on both methods.
    file: fake-customer-api.ts
    find: "this.#find(customer.id);"
    replace: ""
  - says: answers get with undefined for an unknown id
    rule: 4
    try: In customer-contract.ts, try an unknown id on both methods.
    file: fake-customer-api.ts
    find: "return { ...this.#find(id) };"
    replace: "return structuredClone(this.#customers.get(id)) as Customer;"
  - says: rejects an unknown id with a plain Error
    rule: 4
    try: In customer-contract.ts, name the class that you expect.
    file: fake-customer-api.ts
    find: new NotFoundError(
    replace: new Error(
  - says: hands out its own object from get, so that changing it needs no update
    rule: 5
    try: In customer-contract.ts, change what `get` gave you, and get it again.
    file: fake-customer-api.ts
    find: "return { ...this.#find(id) };"
    replace: "return this.#find(id);"
  - says: hands out its own object from create
    rule: 5
    try: In customer-contract.ts, change what `create` gave you, and then get the customer.
    file: fake-customer-api.ts
    find: "return { ...this.#store(id, details) };"
    replace: "return this.#store(id, details);"
  - says: keeps the very object that was given to update
    rule: 6
    try: In customer-contract.ts, change the object after the update, and then get the customer.
    file: fake-customer-api.ts
    find: "this.#store(customer.id, customer);"
    replace: "this.#customers.set(customer.id, customer);"
rewrites:
  - says: makes up its ids and words its errors differently
    edits:
      - file: fake-customer-api.ts
        find: "`customer-${this.#customers.size + 1}`"
        replace: "`#${this.#customers.size + 1}`"
      - file: fake-customer-api.ts
        find: "`there is no customer ${id}`"
        replace: '"who?"'
      - file: http-customer-api.ts
        find: "`${method} ${path} was answered with ${response.status}`"
        replace: '"request failed"'
