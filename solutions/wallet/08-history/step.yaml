kind: write
list:
  - rule: Deposits are listed, oldest first
    tests: [deposits are listed]
  - rule: Withdrawals are listed too
    tests: [withdrawals are listed]
  - rule: A refused withdrawal leaves no entry
    tests: [leaves no entry]
  - rule: A caller who changes the list does not change the history
    tests: [cannot empty, still grows]
  - rule: A caller who changes an entry does not change the history
    tests: [cannot change an entry]
bugs:
  - says: keeps no record of a deposit
    rule: 1
    try: Make a deposit, then look at the history.
    file: wallet.ts
    find: 'this.#entries.push({ kind: "deposit", amount });'
    replace: ""
  - says: lists the newest entry first
    rule: 1
    try: It takes two entries to have an order.
    file: wallet.ts
    find: this.#entries.map((entry) => ({ ...entry }))
    replace: this.#entries.map((entry) => ({ ...entry })).reverse()
  - says: keeps no record of a withdrawal
    rule: 2
    try: Make a withdrawal that works, then look at the history.
    file: wallet.ts
    find: 'this.#entries.push({ kind: "withdrawal", amount });'
    replace: ""
  - says: records a withdrawal as a deposit
    rule: 2
    try: Make a withdrawal that works, and check the whole of its entry.
    file: wallet.ts
    find: '{ kind: "withdrawal", amount }'
    replace: '{ kind: "deposit", amount }'
  - says: records what is left, in place of what was withdrawn
    rule: 2
    try: Check the whole of a withdrawal's entry, and take out less than half.
    file: wallet.ts
    find: '{ kind: "withdrawal", amount }'
    replace: '{ kind: "withdrawal", amount: this.#balance }'
  - says: lists a withdrawal ahead of what came before it
    rule: 2
    try: Deposit, withdraw, and compare the whole history.
    file: wallet.ts
    find: 'push({ kind: "withdrawal"'
    replace: 'unshift({ kind: "withdrawal"'
  - says: records a withdrawal that it refused
    rule: 3
    try: Ask for too much, then look at the history.
    file: wallet.ts
    find: throw new InsufficientFundsError();
    replace: |-
      this.#entries.push({ kind: "withdrawal", amount });
      throw new InsufficientFundsError();
  - says: hands out its own array, so that a caller can empty it
    rule: 4
    try: Tamper with the list, then ask for the history again.
    file: wallet.ts
    find: this.#entries.map((entry) => ({ ...entry }))
    replace: (this.#entries.forEach(Object.freeze), this.#entries)
  - says: copies the array but not the entries, so that a caller can change an amount
    rule: 5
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
