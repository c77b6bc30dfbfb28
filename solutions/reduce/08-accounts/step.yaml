kind: write
subject: a version of applyTransactions
list:
  - rule: With no transactions, the name and the balance stay the same
    tests: [no transactions]
  - rule: All the transactions count towards the balance, as in step 7
    tests: [move the balance on, make no difference]
  - rule: A payment that would take the balance below zero is skipped
    tests: [cannot cover]
  - rule: A payment may leave exactly zero
    tests: [exactly zero]
  - rule: After a skipped payment, the rest carry on
    tests: [carry on]
  - rule: Money that arrives later does not cover a payment
    tests: [arrives later]
  - rule: The account that was passed in is left as it was
    tests: [left as it was]
bugs:
  - says: forgets the opening balance, and starts from zero
    rule: 1
    try: Open the account with some money in it.
    file: bank.ts
    find: applyTransaction, account)
    replace: "applyTransaction, { ...account, balance: 0 })"
  - says: gets the balance right, but loses the account's name
    rule: 1
    try: Compare the whole account that comes back, with `toEqual`.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: 'return { ...reduce(transactions, applyTransaction, account), name: "" };'
  - says: empties the account when there are no transactions
    rule: 1
    try: Pass an account with some money in it, and an empty list.
    file: bank.ts
    find: applyTransaction, account)
    replace: "applyTransaction, transactions.length > 0 ? account : { ...account, balance: 0 })"
  - says: ignores the transactions
    rule: 2
    try: Apply some, and check the balance that comes back.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: return account;
  - says: applies each transaction to the original account, so that only the last one counts
    rule: 2
    try: Apply two transactions that both go through.
    file: bank.ts
    find: applyTransaction, account)
    replace: (_, next) => applyTransaction(account, next), account)
  - says: lets the balance go below zero
    rule: 3
    try: Pay out more than there is.
    file: bank.ts
    find: "balance < 0 ? account : "
    replace: ""
  - says: takes all that there is for a payment that it should skip
    rule: 3
    try: Pay out too much from an account with money in it, and check the exact balance.
    file: bank.ts
    find: "balance < 0 ? account : "
    replace: "balance < 0 ? { ...account, balance: 0 } : "
  - says: skips a payment that would leave exactly zero
    rule: 4
    try: Pay out all that there is.
    file: bank.ts
    find: balance < 0
    replace: balance <= 0
  - says: gives up at a payment that it cannot cover, and ignores the rest
    rule: 5
    try: Put a payment that it can cover after the one that is skipped.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: |-
      for (const transaction of transactions) {
        if (account.balance + effectOn(account.name, transaction) < 0) break;
        account = applyTransaction(account, transaction);
      }
      return account;
  - says: covers a payment with money that only arrives later
    rule: 6
    try: Pay out too much, and then receive enough to have covered it.
    file: bank.ts
    find: return reduce(transactions, applyTransaction, account);
    replace: |-
      const balance = account.balance + balanceFor(transactions, account.name);
      if (balance >= 0) return { ...account, balance };
      return reduce(transactions, applyTransaction, account);
  - says: changes the account that it was given
    rule: 7
    try: Look at the original account afterwards.
    file: bank.ts
    find: "{ ...account, balance }"
    replace: Object.assign(account, { balance })
rewrites:
  - says: returns a new account even when nothing has changed
    file: bank.ts
    find: applyTransaction, account)
    replace: applyTransaction, { ...account })
