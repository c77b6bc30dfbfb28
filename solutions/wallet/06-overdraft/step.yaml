kind: write
bugs:
  - says: refuses to withdraw the exact balance
    file: wallet.ts
    find: amount > this.#balance
    replace: amount >= this.#balance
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
