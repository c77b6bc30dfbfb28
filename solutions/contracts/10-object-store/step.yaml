kind: write
subject: a store
tests: [store-contract.ts]
list:
  - rule: The fake's `get` gives the last body put under a key, or `undefined`
    tests: [the fake > get gives]
  - rule: A `FolderStore` does the same
    tests: [a folder > get gives, readIfThere]
  - rule: A second `FolderStore` on the same folder finds the same objects
    tests: [a second store]
  - rule: '`list("")` gives every key, sorted'
    tests: [lists nothing, every key is listed]
  - rule: "`list` gives only the keys that start with its prefix"
    tests: [start with a prefix]
  - rule: "`delete` removes one object, and does not mind a missing key"
    tests: [delete removes, deleting a missing key]
  - rule: Any key is kept and listed exactly, slashes and capitals included
    tests:
      - a slash is just a character
      - a key may be
      - keys that look alike
      - no two file names
bugs:
  - says: is a fake, and keeps nothing
    rule: 1
    try: In store-contract.ts, put an object and get it back.
    file: fake-store.ts
    find: this.#objects.set(key, body);
    replace: ""
  - says: is a fake, and keeps the first body when a key is put twice
    rule: 1
    try: In store-contract.ts, put two bodies under one key.
    file: fake-store.ts
    find: this.#objects.set(key, body);
    replace: if (!this.#objects.has(key)) this.#objects.set(key, body);
  - says: is a fake, and takes an empty body for a missing object
    rule: 1
    try: In store-contract.ts, put "" as a body.
    file: fake-store.ts
    find: return this.#objects.get(key);
    replace: return this.#objects.get(key) || undefined;
  - says: is a fake, and gives an empty body for a missing object
    rule: 1
    try: In store-contract.ts, get a key that was never put.
    file: fake-store.ts
    find: return this.#objects.get(key);
    replace: return this.#objects.get(key) ?? "";
  - says: is the folder one, and writes nothing
    rule: 2
    try: In the spec, run the contract on FolderStore too.
    file: folder-store.ts
    find: await writeFile(this.#pathOf(key), body);
    replace: ""
  - says: is the folder one, and adds a new body to the end of the old one
    rule: 2
    try: Run the contract on FolderStore too, and put one key twice.
    file: folder-store.ts
    find: this.#pathOf(key), body)
    replace: 'this.#pathOf(key), body, { flag: "a" })'
  - says: is the folder one, and cannot see what another store put in the same folder
    rule: 3
    try: In the spec, make two stores on one folder.
    edits:
      - file: folder-store.ts
        find: import { join } from "node:path";
        replace: |-
          import { mkdtempSync } from "node:fs";
          import { join } from "node:path";
      - file: folder-store.ts
        find: this.#folder = folder;
        replace: this.#folder = mkdtempSync(join(folder, "store-"));
  - says: is the folder one, and lists nothing
    rule: 4
    try: Run the contract on FolderStore too, and list what you have put.
    file: folder-store.ts
    find: .map(keyOf)
    replace: .map(keyOf).slice(0, 0)
  - says: is a fake, and lists keys in the order that they were put
    rule: 4
    try: In store-contract.ts, put them in out of order.
    file: fake-store.ts
    find: .sort()
    replace: ""
  - says: is a fake, and lists every key, whatever the prefix
    rule: 5
    try: In store-contract.ts, put a key that should be left out.
    file: fake-store.ts
    find: .filter((key) => key.startsWith(prefix))
    replace: ""
  - says: is a fake, and lists keys that have the prefix in the middle
    rule: 5
    try: In store-contract.ts, put "oldmenu", and list "menu".
    file: fake-store.ts
    find: key.startsWith(prefix)
    replace: key.includes(prefix)
  - says: is a fake, and deletes nothing
    rule: 6
    try: In store-contract.ts, get an object after deleting it.
    file: fake-store.ts
    find: this.#objects.delete(key);
    replace: ""
  - says: is the folder one, and rejects when asked to delete a missing key
    rule: 6
    try: Run the contract on FolderStore too, and delete what is not there.
    file: folder-store.ts
    find: ", { force: true }"
    replace: ""
  - says: is a fake, and deletes every key that starts with the one you name
    rule: 6
    try: In store-contract.ts, delete "menu", and look for "menus".
    file: fake-store.ts
    find: this.#objects.delete(key);
    replace: for (const other of await this.list(key)) this.#objects.delete(other);
  - says: is the folder one, and takes a slash to mean a folder
    rule: 7
    try: In store-contract.ts, put a key with a slash in it.
    file: folder-store.ts
    find: Buffer.from(key).toString("hex")
    replace: key.split("/").map((part) => Buffer.from(part).toString("hex")).join("/")
  - says: is the folder one, and turns every key into small letters
    rule: 7
    try: In store-contract.ts, list a key with a capital in it.
    file: folder-store.ts
    find: Buffer.from(key)
    replace: Buffer.from(key.toLowerCase())
  - says: is the folder one, and turns the slashes in a key into dashes
    rule: 7
    try: Run the contract on FolderStore too, and list a key with a slash in it.
    file: folder-store.ts
    find: Buffer.from(key)
    replace: Buffer.from(key.replaceAll("/", "-"))
rewrites:
  - says: names its files differently
    edits:
      - file: folder-store.ts
        find: Buffer.from(key).toString("hex")
        replace: '`object-${Buffer.from(Buffer.from(key).map((byte) => 255 - byte)).toString("hex")}`'
      - file: folder-store.ts
        find: Buffer.from(fileName, "hex")
        replace: Buffer.from(Buffer.from(fileName.slice("object-".length), "hex").map((byte) => 255 - byte))
