kind: write
list:
  - rule: A withdrawal comes off the balance
    tests: [comes off the balance]
bugs:
  - says: takes nothing off the balance
    rule: 1
    try: Withdraw something, then check the balance.
    file: wallet.ts
    find: this.#balance - amount
    replace: this.#balance
  - says: adds the amount instead of taking it away
    rule: 1
    try: Withdraw something, then check the balance.
    file: wallet.ts
    find: this.#balance - amount
    replace: this.#balance + amount
  - says: sets the balance to the amount that was withdrawn
    rule: 1
    try: Is what you take out the same as what is left?
    file: wallet.ts
    find: btc(this.#balance - amount)
    replace: amount
  - says: empties itself on any withdrawal
    rule: 1
    try: Leave something in it.
    file: wallet.ts
    find: btc(this.#balance - amount)
    replace: btc(0)
rewrites:
  - says: stops at zero when asked for more than it holds
    file: wallet.ts
    find: btc(this.#balance - amount)
    replace: btc(Math.max(0, this.#balance - amount))
