kind: write
bugs:
  - says: asks for its token with GET
    try: Does any test look at the method?
    file: token.ts
    find: 'method: "POST",'
    replace: ""
  - says: posts to /token instead of /tokens
    try: Compare the whole path.
    file: token.ts
    find: /tokens
    replace: /token
  - says: sends the key in the wrong header
    file: token.ts
    find: '"x-api-key"'
    replace: authorization
  - says: never looks at the status
    try: What if the key is wrong?
    edits:
      - file: token.ts
        find: await readJson(response)
        replace: parseJson(await response.text())
      - file: token.ts
        find: readJson }
        replace: parseJson }
  - says: trusts the answer to have a token in it
    try: Answer 200, with JSON of the wrong shape.
    file: token.ts
    find: throw new DecodeError("expected a token");
    replace: "return (payload as { token: string } | null)?.token as string;"
  - says: returns the whole answer, as text, instead of the token in it
    try: Check what comes back from a good answer.
    file: token.ts
    find: return payload.token;
    replace: return JSON.stringify(payload);
rewrites:
  - says: sends another header too, and words its error differently
    edits:
      - file: token.ts
        find: '"x-api-key": apiKey'
        replace: '"x-api-key": apiKey, accept: "application/json"'
      - file: token.ts
        find: expected a token
        replace: unreadable answer
