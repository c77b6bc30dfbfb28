kind: write
bugs:
  - says: lists the newest entry first
    try: It takes two entries to have an order.
    file: wallet.ts
    find: this.#entries.map((entry) => ({ ...entry }))
    replace: this.#entries.map((entry) => ({ ...entry })).reverse()
  - says: records a withdrawal as a deposit
    try: Make a withdrawal that works, and check the whole of its entry.
    file: wallet.ts
    find: '{ kind: "withdrawal", amount }'
    replace: '{ kind: "deposit", amount }'
  - says: records a withdrawal that it refused
    try: Ask for too much, then look at the history.
    file: wallet.ts
    find: throw new InsufficientFundsError();
    replace: |-
      this.#entries.push({ kind: "withdrawal", amount });
      throw new InsufficientFundsError();
  - says: hands out its own array, so that a caller can empty it
    try: Tamper with the list, then ask for the history again.
    file: wallet.ts
    find: this.#entries.map((entry) => ({ ...entry }))
    replace: this.#entries
  - says: copies the array but not the entries, so that a caller can change an amount
    try: Tamper with one entry, then ask for the history again.
    file: wallet.ts
    find: this.#entries.map((entry) => ({ ...entry }))
    replace: "[...this.#entries]"
rewrites:
  - says: freezes the history that it hands out, so that changing it throws
    file: wallet.ts
    find: this.#entries.map((entry) => ({ ...entry }))
    replace: Object.freeze(this.#entries.map((entry) => Object.freeze(entry)))
  - says: hands out the same frozen list until the history grows
    edits:
      - file: wallet.ts
        find: "readonly #entries: Entry[] = [];"
        replace: |-
          readonly #entries: Entry[] = [];
          #frozen: readonly Entry[] = Object.freeze([]);
      - file: wallet.ts
        find: return this.#entries.map((entry) => ({ ...entry }));
        replace: |-
          if (this.#frozen.length < this.#entries.length) {
            this.#frozen = Object.freeze(
              this.#entries.map((entry) => Object.freeze(entry)),
            );
          }
          return this.#frozen;
