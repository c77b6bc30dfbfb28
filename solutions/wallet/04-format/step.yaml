kind: write
subject: a version of format
bugs:
  - says: leaves out the space before BTC
    try: Compare the whole text, not a part of it.
    file: bitcoin.ts
    find: "} BTC`"
    replace: "}BTC`"
  - says: leaves a stray space after BTC
    try: Compare the whole text, not a part of it.
    file: bitcoin.ts
    find: "} BTC`"
    replace: "} BTC `"
  - says: puts commas in large amounts
    try: How large does an amount have to be to get one?
    file: bitcoin.ts
    find: "`${amount} BTC`"
    replace: '`${amount.toLocaleString("en-US")} BTC`'
  - says: prints nothing at all for zero
    try: What does the lesson say about zero?
    file: bitcoin.ts
    find: "`${amount} BTC`"
    replace: 'amount ? `${amount} BTC` : ""'
