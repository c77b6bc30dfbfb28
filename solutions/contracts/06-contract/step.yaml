kind: write
tests: [customer-contract.ts]
bugs:
  - says: gives every customer the same id
    try: Add a rule about two customers to customer-contract.ts.
    file: fake-customer-api.ts
    find: this.#customers.size + 1
    replace: "1"
  - says: updates the name but keeps the old email
    try: In customer-contract.ts, change both, and then get the customer.
    file: fake-customer-api.ts
    find: "this.#find(customer.id);"
    replace: "customer = { ...customer, email: this.#find(customer.id).email };"
  - says: updates the email but keeps the old name
    try: In customer-contract.ts, change both, and then get the customer.
    file: fake-customer-api.ts
    find: "this.#find(customer.id);"
    replace: "customer = { ...customer, name: this.#find(customer.id).name };"
  - says: creates a customer when asked to update an unknown id
    try: In customer-contract.ts, try an unknown id on both methods.
    file: fake-customer-api.ts
    find: "this.#find(customer.id);"
    replace: ""
  - says: answers get with undefined for an unknown id
    try: In customer-contract.ts, try an unknown id on both methods.
    file: fake-customer-api.ts
    find: "return { ...this.#find(id) };"
    replace: "return structuredClone(this.#customers.get(id)) as Customer;"
  - says: rejects an unknown id with a plain Error
    try: In customer-contract.ts, name the class that you expect.
    file: fake-customer-api.ts
    find: new NotFoundError(
    replace: new Error(
  - says: hands out its own object from get, so that changing it needs no update
    try: In customer-contract.ts, change what `get` gave you, and get it again.
    file: fake-customer-api.ts
    find: "return { ...this.#find(id) };"
    replace: "return this.#find(id);"
  - says: hands out its own object from create
    try: In customer-contract.ts, change what `create` gave you, and then get the customer.
    file: fake-customer-api.ts
    find: "return { ...this.#store(id, details) };"
    replace: "return this.#store(id, details);"
  - says: keeps the very object that was given to update
    try: In customer-contract.ts, change the object after the update, and then get the customer.
    file: fake-customer-api.ts
    find: "this.#store(customer.id, customer);"
    replace: "this.#customers.set(customer.id, customer);"
rewrites:
  - says: makes up its ids and words its errors differently
    edits:
      - file: fake-customer-api.ts
        find: "`customer-${this.#customers.size + 1}`"
        replace: crypto.randomUUID()
      - file: fake-customer-api.ts
        find: there is no customer
        replace: nobody has the id
      - file: http-customer-api.ts
        find: was answered with
        replace: gave
