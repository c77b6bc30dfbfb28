kind: write
list:
  - rule: "`content` answers with the status, type and body that it was given"
    tests: [content sends]
  - rule: "`xml` sends its text as `application/xml`"
    tests: [xml sends]
  - rule: "`html` sends its text as `text/html`"
    tests: [html sends]
  - rule: "`json` sends an object as JSON, with the type `application/json`"
    tests: [json sends an object]
  - rule: "`json` sends any other value as JSON too, even a string"
    tests: [as JSON too]
  - rule: All four can answer any number of requests
    tests: [a second request]
bugs:
  - says: never sets the type that `content` was given
    rule: 1
    try: Read the `content-type` header.
    file: responses.ts
    find: export function content(
    replace: |-
      const faulty: typeof content = (status, type, body) => fixed(status, body);
      export { faulty as content };
      function content(
  - says: forgets the status that `content` was given
    rule: 1
    try: Ask for a status other than 200.
    file: responses.ts
    find: export function content(
    replace: |-
      const faulty: typeof content = (status, type, body) => content(200, type, body);
      export { faulty as content };
      function content(
  - says: forgets the body that `content` was given
    rule: 1
    try: Read the body.
    file: responses.ts
    find: export function content(
    replace: |-
      const faulty: typeof content = (status, type, body) => content(status, type, "");
      export { faulty as content };
      function content(
  - says: adds a charset to the type that it was asked for
    rule: 1
    try: Compare the whole header, not a part of it.
    file: responses.ts
    find: '"content-type": type'
    replace: '"content-type": `${type}; charset=utf-8`'
  - says: sends XML as text/xml
    rule: 2
    try: Check the type that `xml` sends.
    file: responses.ts
    find: '"application/xml"'
    replace: '"text/xml"'
  - says: forgets the status that `xml` was given
    rule: 2
    try: Ask `xml` for a status other than 200.
    file: responses.ts
    find: status, "application/xml"
    replace: 200, "application/xml"
  - says: forgets the text that `xml` was given
    rule: 2
    try: Read the body that `xml` sends.
    file: responses.ts
    find: '"application/xml", body'
    replace: '"application/xml", ""'
  - says: labels HTML as XML
    rule: 3
    try: Check the type that `html` sends.
    file: responses.ts
    find: '"text/html"'
    replace: '"application/xml"'
  - says: forgets the status that `html` was given
    rule: 3
    try: Ask `html` for a status other than 200.
    file: responses.ts
    find: status, "text/html"
    replace: 200, "text/html"
  - says: forgets the text that `html` was given
    rule: 3
    try: Read the body that `html` sends.
    file: responses.ts
    find: '"text/html", body'
    replace: '"text/html", ""'
  - says: labels JSON as plain text
    rule: 4
    try: "`response.json()` does not look at the header. Your test has to."
    file: responses.ts
    find: '"application/json"'
    replace: '"text/plain"'
  - says: sends an object as "[object Object]"
    rule: 4
    try: Give `json` an object, and read it back.
    file: responses.ts
    find: JSON.stringify(value)
    replace: String(value)
  - says: forgets the status that `json` was given
    rule: 4
    try: Ask `json` for a status other than 200.
    file: responses.ts
    find: status, "application/json"
    replace: 200, "application/json"
  - says: takes a string given to `json` for JSON already, and sends it unquoted
    rule: 5
    try: Give `json` a plain word, and read it back.
    file: responses.ts
    find: JSON.stringify(value)
    replace: 'typeof value === "string" ? value : JSON.stringify(value)'
  - says: can answer only once with `content`
    rule: 6
    try: Call one handler from `content` twice, and read both bodies.
    file: responses.ts
    find: export function content(
    replace: |-
      const faulty: typeof content = (status, type, body) => {
        const response = new Response(body, { status, headers: { "content-type": type } });
        return () => response;
      };
      export { faulty as content };
      function content(
  - says: can answer only once with `json`
    rule: 6
    try: Call one handler from `json` twice, and read both bodies.
    file: responses.ts
    find: return content(status, "application/json", JSON.stringify(value));
    replace: |-
      const response = new Response(JSON.stringify(value), { status, headers: { "content-type": "application/json" } });
      return () => response;
  - says: can answer only once with `xml`
    rule: 6
    try: Call one handler from `xml` twice, and read both bodies.
    file: responses.ts
    find: return content(status, "application/xml", body);
    replace: |-
      const response = new Response(body, { status, headers: { "content-type": "application/xml" } });
      return () => response;
  - says: can answer only once with `html`
    rule: 6
    try: Call one handler from `html` twice, and read both bodies.
    file: responses.ts
    find: return content(status, "text/html", body);
    replace: |-
      const response = new Response(body, { status, headers: { "content-type": "text/html" } });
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
