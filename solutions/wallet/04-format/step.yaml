kind: write
subject: a version of format
list:
  - rule: An amount is printed as its number, one space, and `BTC`
    tests: [with its unit]
  - rule: Zero is printed like any other amount
    tests: [zero]
  - rule: Thousands are plain digits, with no commas
    tests: [plain digits]
bugs:
  - says: leaves out the unit
    rule: 1
    try: Compare the whole text, not a part of it.
    file: bitcoin.ts
    find: "} BTC`"
    replace: "}`"
  - says: leaves out the space before BTC
    rule: 1
    try: Compare the whole text, not a part of it.
    file: bitcoin.ts
    find: "} BTC`"
    replace: "}BTC`"
  - says: leaves a stray space after BTC
    rule: 1
    try: Compare the whole text, not a part of it.
    file: bitcoin.ts
    find: "} BTC`"
    replace: "} BTC `"
  - says: prints nothing at all for zero
    rule: 2
    try: What does the lesson say about zero?
    file: bitcoin.ts
    find: "`${amount} BTC`"
    replace: 'amount ? `${amount} BTC` : ""'
  - says: puts commas in large amounts
    rule: 3
    try: How large does an amount have to be to get one?
    file: bitcoin.ts
    find: "`${amount} BTC`"
    replace: '`${amount.toLocaleString("en-US")} BTC`'
  - says: sets thousands apart with a space, as in "21 000 BTC"
    rule: 3
    try: Compare the whole text for a large amount.
    file: bitcoin.ts
    find: "`${amount} BTC`"
    replace: '`${amount.toLocaleString("en-US").replaceAll(",", " ")} BTC`'
