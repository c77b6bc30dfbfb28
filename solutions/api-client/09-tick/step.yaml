kind: write
subject: a decoder
list:
  - rule: A `tick` gives its symbol, and its price as a number
    tests: [is decoded]
  - rule: A `heartbeat` gives `undefined`, and so does a type you have never met
    tests: [is not a tick]
  - rule: An `error` throws a `FeedError`, whose message contains its `reason`
    tests: [an error from the exchange]
  - rule: Text that is not JSON throws a `DecodeError`
    tests: [not JSON]
  - rule: So does a message with no string `type`
    tests: [has no type]
  - rule: So does a tick whose `symbol` is not a string
    tests: [is no symbol]
  - rule: So does a tick with a bad `price`, such as `""` or `"12,75"`
    tests: [is no price, needs no point]
bugs:
  - says: gives the price as text
    rule: 1
    try: Compare the whole tick, with a number for its price.
    file: tick.ts
    find: Number(price)
    replace: price as unknown as number
  - says: drops whatever follows the decimal point
    rule: 1
    try: Use a price that is not a whole number.
    file: tick.ts
    find: Number(price)
    replace: Number.parseInt(price, 10)
  - says: leaves the symbol empty
    rule: 1
    try: Compare the whole tick.
    file: tick.ts
    find: return { symbol,
    replace: 'return { symbol: "",'
  - says: passes on the message's other fields
    rule: 1
    try: Compare the whole tick.
    file: tick.ts
    find: return { symbol,
    replace: return { ...message, symbol,
  - says: takes every message but an error for a tick
    rule: 2
    try: What should a heartbeat give?
    file: tick.ts
    find: if (message.type !== "tick") return undefined;
    replace: ""
  - says: skips heartbeats, but throws on a type that it has never met
    rule: 2
    try: Invent a type.
    file: tick.ts
    find: message.type !== "tick"
    replace: message.type === "heartbeat"
  - says: gives null for a heartbeat
    rule: 2
    try: Expect exactly `undefined`.
    file: tick.ts
    find: if (message.type !== "tick")
    replace: |-
      if (message.type === "heartbeat") return null as never;
      if (message.type !== "tick")
  - says: skips an error from the exchange as though it were a heartbeat
    rule: 3
    file: tick.ts
    find: "throw new FeedError(`the exchange says: ${message.reason}`);"
    replace: return undefined;
  - says: leaves the exchange's reason out of the FeedError
    rule: 3
    try: Here, part of the message is promised.
    file: tick.ts
    find: "says: ${message.reason}"
    replace: reported an error
  - says: throws an ordinary Error with the exchange's reason
    rule: 3
    try: Any error is not enough. Expect its class.
    file: tick.ts
    find: new FeedError(
    replace: new Error(
  - says: lets a SyntaxError out when the text is not JSON
    rule: 4
    file: tick.ts
    find: "const message = parseJson(text);"
    replace: "const message: unknown = JSON.parse(text);"
  - says: skips text that is not JSON as though it were a heartbeat
    rule: 4
    try: Would your test fail if nothing were thrown?
    file: json.ts
    find: throw new DecodeError("expected JSON", { cause });
    replace: 'return { type: "heartbeat" };'
  - says: skips a message with no type as though it were a heartbeat
    rule: 5
    try: An unknown type is one thing, and a missing type is another.
    file: tick.ts
    find: ' || typeof message.type !== "string"'
    replace: ""
  - says: crashes with a TypeError on a message that is not an object
    rule: 5
    try: "`null` is good JSON."
    file: tick.ts
    find: if (!isRecord(message) ||
    replace: |-
      if (!isRecord(message)) throw new TypeError("cannot read type");
      if (
  - says: skips a message whose type is not a string
    rule: 5
    try: Give the type a number.
    file: tick.ts
    find: typeof message.type !== "string"
    replace: message.type === undefined
  - says: never checks the symbol
    rule: 6
    try: Spoil the symbol, and leave the price good.
    edits:
      - file: tick.ts
        find: if (typeof symbol !== "string") throw new DecodeError("expected a symbol");
        replace: ""
      - file: tick.ts
        find: "return { symbol,"
        replace: "return { symbol: symbol as string,"
  - says: throws an ordinary Error for a bad symbol
    rule: 6
    try: Any error is not enough. Expect its class.
    file: tick.ts
    find: new DecodeError("expected a symbol")
    replace: new Error("expected a symbol")
  - says: reads an empty price as 0
    rule: 7
    try: '`Number("")` is not `NaN`.'
    file: tick.ts
    find: "!DECIMAL.test(price)"
    replace: '(price !== "" && !DECIMAL.test(price))'
  - says: reads as much of a price as looks like a number, and ignores the rest
    rule: 7
    try: Try a price that starts well and then goes wrong.
    edits:
      - file: tick.ts
        find: )?$/
        replace: )?/
      - file: tick.ts
        find: Number(price)
        replace: Number.parseFloat(price)
  - says: throws an ordinary Error for a bad price
    rule: 7
    try: Any error is not enough. Expect its class.
    file: tick.ts
    find: new DecodeError("expected a decimal price")
    replace: new Error("expected a decimal price")
  - says: refuses a price that has no point
    rule: 7
    try: The point is optional. Try "300".
    file: tick.ts
    find: (\.\d+)?$
    replace: \.\d+$
rewrites:
  - says: words and names its errors differently, and orders a tick differently
    edits:
      - file: tick.ts
        find: "the exchange says: ${message.reason}"
        replace: (${message.reason})
      - file: tick.ts
        find: "{ symbol, price: Number(price) }"
        replace: "{ price: Number(price), symbol }"
      - file: errors.ts
        find: override name = "DecodeError";
        replace: override message = "no luck";
      - file: errors.ts
        find: override name = "FeedError";
        replace: ""
      - file: json.ts
        find: ", { cause })"
        replace: )
