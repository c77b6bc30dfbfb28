kind: write
list:
  - rule: More than the balance throws an `InsufficientFundsError`
    tests: [more than the balance, a real Error]
  - rule: A refused withdrawal changes nothing
    tests: [changes nothing]
  - rule: Exactly the balance is allowed
    tests: [the exact balance]
bugs:
  - says: silently ignores an overdraft
    rule: 1
    try: Ask for too much, and expect an error.
    file: wallet.ts
    find: throw new InsufficientFundsError();
    replace: return;
  - says: throws a plain Error instead of an InsufficientFundsError
    rule: 1
    try: Tell `toThrow` which class you expect.
    file: wallet.ts
    find: new InsufficientFundsError()
    replace: new Error("insufficient funds")
  - says: does not notice an overdraft of just 1 BTC
    rule: 1
    try: What is the first amount that is not allowed?
    file: wallet.ts
    find: amount > this.#balance
    replace: amount > this.#balance + 1
  - says: throws the right error, but loses the money that was there
    rule: 2
    try: What should the balance be after a refusal?
    file: wallet.ts
    find: throw new InsufficientFundsError();
    replace: this.#balance = btc(0); throw new InsufficientFundsError();
  - says: refuses to withdraw the exact balance
    rule: 3
    try: What is the last amount that is allowed?
    file: wallet.ts
    find: amount > this.#balance
    replace: amount >= this.#balance
rewrites:
  - says: gives the error no message, and no `name` of its own
    edits:
      - { file: errors.ts, find: '"insufficient funds"', replace: "" }
      - file: errors.ts
        find: override name = "InsufficientFundsError";
        replace: ""
  - says: gives the error's constructor an argument, and puts it in the message
    edits:
      - file: errors.ts
        find: constructor()
        replace: "constructor(shortfall: number)"
      - file: errors.ts
        find: '"insufficient funds"'
        replace: "`short by ${shortfall} BTC`"
      - file: wallet.ts
        find: new InsufficientFundsError()
        replace: new InsufficientFundsError(amount - this.#balance)
