kind: harden
subject: a version of pay
bugs:
  - says: refuses a price over the limit with a plain Error, in the usual words
    try: Which class should that error have?
    file: pay.ts
    find: new OverLimitError("over the spending limit")
    replace: new Error("over the spending limit")
  - says: reports a lack of funds as an OverLimitError, in the usual words
    try: Which class should that error have?
    file: pay.ts
    find: wallet.withdraw(price);
    replace: |-
      if (price > wallet.balance()) {
        throw new OverLimitError("insufficient funds");
      }
      wallet.withdraw(price);
  - says: silently ignores a price over the limit
    try: An `expect` inside a `catch` never runs if nothing is thrown.
    file: pay.ts
    find: throw new OverLimitError("over the spending limit");
    replace: return;
  - says: silently ignores a price that the wallet cannot cover
    try: An `expect` inside a `catch` never runs if nothing is thrown.
    file: pay.ts
    find: wallet.withdraw(price);
    replace: if (price <= wallet.balance()) wallet.withdraw(price);
  - says: takes nothing for a price that it accepts
    try: Keep a test that looks at the balance after a payment.
    file: pay.ts
    find: wallet.withdraw(price);
    replace: if (price > wallet.balance()) wallet.withdraw(price);
  - says: refuses a price of exactly 100 BTC
    try: Keep a test of a price at the limit.
    file: pay.ts
    find: price > SPENDING_LIMIT
    replace: price >= SPENDING_LIMIT
rewrites:
  - says: gives both errors other messages, and no `name` of their own
    edits:
      - file: pay.ts
        find: over the spending limit
        replace: too much for one payment
      - file: errors.ts
        find: insufficient funds
        replace: not enough in the wallet
      - file: pay.ts
        find: override name = "OverLimitError";
        replace: ""
      - file: errors.ts
        find: override name = "InsufficientFundsError";
        replace: ""
