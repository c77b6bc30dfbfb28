kind: write
subject: a store
tests: [store-contract.ts]
bugs:
  - says: is a fake, and keeps the first body when a key is put twice
    file: fake-store.ts
    find: this.#objects.set(key, body);
    replace: if (!this.#objects.has(key)) this.#objects.set(key, body);
  - says: is a fake, and takes an empty body for a missing object
    file: fake-store.ts
    find: return this.#objects.get(key);
    replace: return this.#objects.get(key) || undefined;
  - says: is a fake, and lists keys in the order that they were put
    try: In store-contract.ts, put them in out of order.
    file: fake-store.ts
    find: .sort()
    replace: ""
  - says: is a fake, and lists keys that have the prefix in the middle
    file: fake-store.ts
    find: key.startsWith(prefix)
    replace: key.includes(prefix)
  - says: is a fake, and deletes nothing
    try: In store-contract.ts, get an object after deleting it.
    file: fake-store.ts
    find: this.#objects.delete(key);
    replace: ""
  - says: is the folder one, and rejects when asked to delete a missing key
    try: Run the contract on FolderStore too, and delete what is not there.
    file: folder-store.ts
    find: ", { force: true }"
    replace: ""
  - says: is the folder one, and turns the slashes in a key into dashes
    try: Run the contract on FolderStore too, and list a key with a slash in it.
    file: folder-store.ts
    find: Buffer.from(key)
    replace: Buffer.from(key.replaceAll("/", "-"))
  - says: is a fake, and deletes every key that starts with the one you name
    try: In store-contract.ts, delete "menu", and look for "menu/monday".
    file: fake-store.ts
    find: this.#objects.delete(key);
    replace: for (const other of await this.list(key)) this.#objects.delete(other);
  - says: is the folder one, and cannot see what another store put in the same folder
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
rewrites:
  - says: names its files differently
    edits:
      - file: folder-store.ts
        find: Buffer.from(key).toString("hex")
        replace: '`object-${Buffer.from(key).toString("hex")}`'
      - file: folder-store.ts
        find: Buffer.from(fileName, "hex")
        replace: Buffer.from(fileName.slice("object-".length), "hex")
