kind: write
subject: a pet store
list:
  - rule: "`add` calls `put` once, with a key of `pets/` and the id"
    tests: [is put once, fits the narrow interface]
  - rule: The value is the whole pet as JSON
    tests: [stored as JSON]
  - rule: If the name is `""`, `add` rejects with a `RangeError`
    tests: [no name is refused]
  - rule: Nothing is stored for a pet that is refused
    tests: [nothing is stored]
bugs:
  - says: files a pet under its name instead of its id
    rule: 1
    try: Check the whole key.
    file: pet-store.ts
    find: pets/${pet.id}
    replace: pets/${pet.name}
  - says: writes every pet twice
    rule: 1
    try: "`put` is a command, so count its calls."
    file: pet-store.ts
    find: JSON.stringify(pet));
    replace: |-
      JSON.stringify(pet));
      await this.#records.put(`pets/${pet.id}`, JSON.stringify(pet));
  - says: leaves pets/ off the key
    rule: 1
    try: Check the whole key.
    file: pet-store.ts
    find: pets/${pet.id}
    replace: ${pet.id}
  - says: leaves the species out of what it stores
    rule: 2
    try: Parse the stored text, and compare it with the whole pet.
    file: pet-store.ts
    find: JSON.stringify(pet)
    replace: "JSON.stringify({ id: pet.id, name: pet.name })"
  - says: leaves the id out of what it stores
    rule: 2
    try: Parse the stored text, and compare it with the whole pet.
    file: pet-store.ts
    find: JSON.stringify(pet)
    replace: "JSON.stringify({ ...pet, id: undefined })"
  - says: accepts a pet with an empty name
    rule: 3
    try: Did you `await` the assertion about the rejection?
    file: pet-store.ts
    find: pet.name === ""
    replace: pet.name === undefined
  - says: refuses an empty name with a plain Error
    rule: 3
    try: Check the error's class.
    file: pet-store.ts
    find: new RangeError
    replace: new Error
  - says: stores a nameless pet first, and refuses it afterwards
    rule: 4
    try: After a refusal, ask the mock whether it was called.
    edits:
      - file: pet-store.ts
        find: if (pet.name === "") throw new RangeError("a pet needs a name");
        replace: ""
      - file: pet-store.ts
        find: JSON.stringify(pet));
        replace: |-
          JSON.stringify(pet));
          if (pet.name === "") throw new RangeError("a pet needs a name");
rewrites:
  - says: lays out the JSON differently, with its properties in another order
    file: pet-store.ts
    find: JSON.stringify(pet)
    replace: JSON.stringify(Object.fromEntries(Object.entries(pet).reverse()), null, 2)
  - says: words the error message differently
    file: pet-store.ts
    find: a pet needs a name
    replace: who is this?
  - says: tries again when put fails
    file: pet-store.ts
    find: await this.#records.put(`pets/${pet.id}`, JSON.stringify(pet));
    replace: |-
      const put = () => this.#records.put(`pets/${pet.id}`, JSON.stringify(pet));
      try { await put(); } catch { await put(); }
