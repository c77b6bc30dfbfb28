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
