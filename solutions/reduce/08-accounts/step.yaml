kind: write
subject: a version of applyTransactions
bugs:
  - says: changes the account that it was given
    try: Look at the original account afterwards.
    file: bank.ts
    find: "{ ...account, balance }"
    replace: Object.assign(account, { balance })
  - says: forgets the opening balance, and starts from zero
    try: Open the account with some money in it.
    file: bank.ts
    find: applyTransaction, account)
    replace: "applyTransaction, { ...account, balance: 0 })"
  - says: applies each transaction to the original account, so that only the last one counts
    try: Apply two transactions that both go through.
    file: bank.ts
    find: applyTransaction, account)
    replace: (_, next) => applyTransaction(account, next), account)
  - says: lets the balance go below zero
    try: Pay out more than there is.
    file: bank.ts
    find: "balance < 0 ? account : "
    replace: ""
  - says: skips a payment that would leave exactly zero
    try: Pay out all that there is.
    file: bank.ts
    find: balance < 0
    replace: balance <= 0
  - says: gives up at a payment that it cannot cover, and ignores the rest
    try: Put another transaction after the one that is skipped.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: |-
      for (const transaction of transactions) {
        if (account.balance + effectOn(account.name, transaction) < 0) break;
        account = applyTransaction(account, transaction);
      }
      return account;
  - says: covers a payment with money that only arrives later
    try: Pay out too much, and then receive enough to have covered it.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: |-
      const balance = account.balance + balanceFor(transactions, account.name);
      if (balance >= 0) return { ...account, balance };
      return reduce(transactions, applyTransaction, account);
  - says: gets the balance right, but loses the account's name
    try: Compare the whole account that comes back, with `toEqual`.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: 'return { ...reduce(transactions, applyTransaction, account), name: "" };'
rewrites:
  - says: returns a new account even when nothing has changed
    file: bank.ts
    find: applyTransaction, account)
    replace: applyTransaction, { ...account })
