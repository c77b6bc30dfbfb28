kind: write
subject: a decoder
bugs:
  - says: drops whatever follows the decimal point
    try: Use a price that is not a whole number.
    file: tick.ts
    find: Number(price)
    replace: Number.parseInt(price, 10)
  - says: reads an empty price as 0
    try: '`Number("")` is not `NaN`.'
    file: tick.ts
    find: "!DECIMAL.test(price)"
    replace: '(price !== "" && !DECIMAL.test(price))'
  - says: skips heartbeats, but throws on a type that it has never met
    try: Invent a type.
    file: tick.ts
    find: message.type !== "tick"
    replace: message.type === "heartbeat"
  - says: skips an error from the exchange as though it were a heartbeat
    file: tick.ts
    find: "throw new FeedError(`the exchange says: ${message.reason}`);"
    replace: return undefined;
  - says: leaves the exchange's reason out of the FeedError
    try: Here, part of the message is promised.
    file: tick.ts
    find: "says: ${message.reason}"
    replace: reported an error
  - says: lets a SyntaxError out when the text is not JSON
    file: tick.ts
    find: "const message = parseJson(text);"
    replace: "const message: unknown = JSON.parse(text);"
  - says: reads as much of a price as looks like a number, and ignores the rest
    try: Try a price that starts well and then goes wrong.
    edits:
      - file: tick.ts
        find: )?$/
        replace: )?/
      - file: tick.ts
        find: Number(price)
        replace: Number.parseFloat(price)
  - says: never checks the symbol
    try: Spoil the symbol, and leave the price good.
    edits:
      - file: tick.ts
        find: if (typeof symbol !== "string") throw new DecodeError("expected a symbol");
        replace: ""
      - file: tick.ts
        find: "return { symbol,"
        replace: "return { symbol: symbol as string,"
  - says: skips a message with no type as though it were a heartbeat
    try: An unknown type is one thing, and a missing type is another.
    file: tick.ts
    find: ' || typeof message.type !== "string"'
    replace: ""
rewrites:
  - says: words its errors differently
    edits:
      - file: tick.ts
        find: "the exchange says: ${message.reason}"
        replace: ${message.reason} (from the feed)
      - file: errors.ts
        find: override name = "DecodeError";
        replace: |-
          override name = "DecodeError";
          override message = "unreadable message";
