kind: write
subject: a version of balanceFor
bugs:
  - says: adds the money that somebody pays out
    try: Ask about somebody who has paid.
    file: bank.ts
    find: received - paid
    replace: received + paid
  - says: never counts the money that somebody receives
    try: Ask about somebody who has been paid.
    file: bank.ts
    find: received - paid
    replace: 0 - paid
  - says: remembers only the last transaction
    try: Give the same person more than one.
    file: bank.ts
    find: balance + effectOn(name, transaction)
    replace: effectOn(name, transaction)
  - says: charges you for payments between other people
    try: Include a transaction that has nothing to do with them.
    file: bank.ts
    find: "from === name ? amount : 0"
    replace: "from === name || to !== name ? amount : 0"
  - says: lets you get rich by paying yourself
    try: What if `from` and `to` are the same person?
    file: bank.ts
    find: received - paid
    replace: "to === name ? received : 0 - paid"
  - says: never lets a balance go below zero
    try: Ask about somebody who has paid more than they received.
    edits:
      - {
          file: bank.ts,
          find: "return reduce(",
          replace: "return Math.max(0, reduce(",
        }
      - { file: bank.ts, find: "  );", replace: "  ));" }
