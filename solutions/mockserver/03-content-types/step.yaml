kind: write
bugs:
  - says: labels HTML as XML
    try: Check the type that each of the four functions sends.
    file: responses.ts
    find: '"text/html"'
    replace: '"application/xml"'
  - says: sends XML as text/xml
    try: Check the type that `xml` sends.
    file: responses.ts
    find: '"application/xml"'
    replace: '"text/xml"'
  - says: labels JSON as plain text
    try: "`response.json()` does not look at the header. Your test has to."
    file: responses.ts
    find: '"application/json"'
    replace: '"text/plain"'
  - says: sends an object as "[object Object]"
    try: Give `json` an object, and read it back.
    file: responses.ts
    find: JSON.stringify(value)
    replace: String(value)
  - says: sets the content type, but forgets the status
    try: Ask for a status other than 200.
    file: responses.ts
    find: "{ status, headers }"
    replace: "{ headers }"
  - says: adds a charset to the type that it was asked for
    try: Compare the whole header, not a part of it.
    file: responses.ts
    find: '"content-type": type'
    replace: '"content-type": `${type}; charset=utf-8`'
  - says: takes a string given to `json` for JSON already, and sends it unquoted
    try: Give `json` a plain word, and read it back.
    file: responses.ts
    find: JSON.stringify(value)
    replace: 'typeof value === "string" ? value : JSON.stringify(value)'
  - says: can give its content only once
    try: These behave like `fixed`. Call one handler twice, and read both bodies.
    file: responses.ts
    find: return () => new Response(body, { status, headers });
    replace: |-
      const response = new Response(body, { status, headers });
      return () => response;
rewrites:
  - says: indents its JSON
    file: responses.ts
    find: JSON.stringify(value)
    replace: JSON.stringify(value, null, 2)
  - says: answers with a promise, and adds a header
    edits:
      - file: responses.ts
        find: () => new Response(body, { status, headers })
        replace: async () => new Response(body, { status, headers })
      - file: responses.ts
        find: '"content-type": type'
        replace: '"content-type": type, "cache-control": "no-store"'
