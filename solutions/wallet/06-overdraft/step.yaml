kind: write
bugs:
  - says: refuses to withdraw the exact balance
    try: What is the last amount that is allowed?
    file: wallet.ts
    find: amount > this.#balance
    replace: amount >= this.#balance
  - says: does not notice an overdraft of just 1 BTC
    try: What is the first amount that is not allowed?
    file: wallet.ts
    find: amount > this.#balance
    replace: amount > this.#balance + 1
  - says: throws a plain Error instead of an InsufficientFundsError
    try: Tell `toThrow` which class you expect.
    file: wallet.ts
    find: new InsufficientFundsError()
    replace: new Error("insufficient funds")
  - says: throws the right error, but loses the money that was there
    try: What should the balance be after a refusal?
    file: wallet.ts
    find: throw new InsufficientFundsError();
    replace: this.#balance = btc(0); throw new InsufficientFundsError();
rewrites:
  - says: words the error message differently
    file: errors.ts
    find: insufficient funds
    replace: not enough in the wallet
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
