kind: write
bugs:
  - says: labels HTML as XML
    try: Check the type that each of the four functions sends.
    file: responses.ts
    find: '"text/html"'
    replace: '"application/xml"'
  - says: sends XML as text/xml
    try: Compare the whole header, not a part of it.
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
