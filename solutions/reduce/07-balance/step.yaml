kind: write
subject: a version of balanceFor
list:
  - rule: With no transactions, the balance is 0
    tests: [no transactions]
  - rule: The payments that somebody receives add up
    tests: [receives add up]
  - rule: What they pay is taken away, even if that goes below 0
    tests: [what went out, can be negative]
  - rule: Payments between other people make no difference
    tests: [other people]
  - rule: Paying yourself makes no difference
    tests: [paying yourself]
bugs:
  - says: has no 0 to start from, and throws when there are no transactions
    rule: 1
    try: Pass an empty list.
    file: bank.ts
    find: return reduce(
    replace: if (transactions.length === 0) throw new TypeError("no initial value"); return reduce(
  - says: never counts the money that somebody receives
    rule: 2
    try: Ask about somebody who has been paid.
    file: bank.ts
    find: received - paid
    replace: 0 - paid
  - says: remembers only the last transaction
    rule: 2
    try: Give the same person more than one.
    file: bank.ts
    find: balance + effectOn(name, transaction)
    replace: effectOn(name, transaction)
  - says: counts only the first payment that somebody receives
    rule: 2
    try: Have the same person receive two payments.
    file: bank.ts
    find: balance + effectOn(name, transaction)
    replace: "balance > 0 && effectOn(name, transaction) > 0 ? balance : balance + effectOn(name, transaction)"
  - says: never counts the money that somebody pays out
    rule: 3
    try: Ask about somebody who has paid.
    file: bank.ts
    find: received - paid
    replace: received
  - says: adds the money that somebody pays out
    rule: 3
    try: Ask about somebody who has paid.
    file: bank.ts
    find: received - paid
    replace: received + paid
  - says: never lets a balance go below zero
    rule: 3
    try: Ask about somebody who has paid more than they received.
    edits:
      - {
          file: bank.ts,
          find: "return reduce(",
          replace: "return Math.max(0, reduce(",
        }
      - { file: bank.ts, find: "  );", replace: "  ));" }
  - says: charges you for payments between other people
    rule: 4
    try: Include a transaction that has nothing to do with them.
    file: bank.ts
    find: "from === name ? amount : 0"
    replace: "from === name || to !== name ? amount : 0"
  - says: gives you the money from payments between other people
    rule: 4
    try: Include a transaction that has nothing to do with them.
    file: bank.ts
    find: "to === name ? amount : 0"
    replace: "to === name || from !== name ? amount : 0"
  - says: lets you get rich by paying yourself
    rule: 5
    try: What if `from` and `to` are the same person?
    file: bank.ts
    find: received - paid
    replace: "to === name ? received : 0 - paid"
  - says: charges you for paying yourself
    rule: 5
    try: What if `from` and `to` are the same person?
    file: bank.ts
    find: received - paid
    replace: "from === name ? 0 - paid : received"
