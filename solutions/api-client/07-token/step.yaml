kind: write
list:
  - rule: It sends `POST <baseUrl>/tokens`
    tests: [is posted to]
  - rule: The key goes in the header `x-api-key`
    tests: [the key is sent]
  - rule: It returns the answer's `token`
    tests: [is returned]
  - rule: A failing status gives the same errors as in step 3
    tests: [a typed error]
  - rule: A success whose JSON has no string `token` gives a `DecodeError`
    tests: [is refused]
bugs:
  - says: asks for its token with GET
    rule: 1
    try: Does any test look at the method?
    file: token.ts
    find: 'method: "POST",'
    replace: ""
  - says: posts to /token instead of /tokens
    rule: 1
    try: Compare the whole path.
    file: token.ts
    find: /tokens
    replace: /token
  - says: drops the path of the base URL
    rule: 1
    try: Add a path to your server's URL.
    file: token.ts
    find: "`${baseUrl}/tokens`"
    replace: new URL("/tokens", baseUrl)
  - says: sends the key in the wrong header
    rule: 2
    file: token.ts
    find: '"x-api-key"'
    replace: authorization
  - says: puts the word Bearer in front of the key
    rule: 2
    try: Compare the whole of the header.
    file: token.ts
    find: '"x-api-key": apiKey'
    replace: '"x-api-key": `Bearer ${apiKey}`'
  - says: returns the whole answer, as text, instead of the token in it
    rule: 3
    try: Check what comes back from a good answer.
    file: token.ts
    find: return payload.token;
    replace: return JSON.stringify(payload);
  - says: refuses an answer that has other fields
    rule: 3
    try: Put another field beside the token.
    file: token.ts
    find: isRecord(payload) &&
    replace: isRecord(payload) && Object.keys(payload).length === 1 &&
  - says: never looks at the status
    rule: 4
    try: What if the key is wrong?
    edits:
      - file: token.ts
        find: await readJson(response)
        replace: parseJson(await response.text())
      - file: token.ts
        find: readJson }
        replace: parseJson }
  - says: rejects with an ordinary Error for a failing status
    rule: 4
    try: Any error is not enough. Expect its class.
    file: token.ts
    find: const payload =
    replace: |-
      if (!response.ok) throw new Error("refused");
      const payload =
  - says: trusts the answer to have a token in it
    rule: 5
    try: Answer 200, with JSON of the wrong shape.
    file: token.ts
    find: throw new DecodeError("expected a token");
    replace: "return (payload as { token: string } | null)?.token as string;"
  - says: rejects with an ordinary Error when there is no token
    rule: 5
    try: Any error is not enough. Expect its class.
    file: token.ts
    find: new DecodeError(
    replace: new Error(
  - says: lets a SyntaxError out when the answer is not JSON
    rule: 5
    try: Answer 200, with a body that is not JSON.
    file: token.ts
    find: await readJson(response)
    replace: "await (response.ok ? response.json() : readJson(response))"
  - says: accepts a token that is not a string
    rule: 5
    try: Answer with a number for the token.
    edits:
      - file: token.ts
        find: typeof payload.token === "string"
        replace: '"token" in payload'
      - file: token.ts
        find: return payload.token;
        replace: return payload.token as string;
rewrites:
  - says: sends other headers too, and words and names its errors differently
    edits:
      - file: token.ts
        find: '"x-api-key": apiKey'
        replace: '"x-api-key": apiKey, accept: "application/json", "user-agent": "kata-workbook", "content-type": "application/json", "cache-control": "no-cache", authorization: "Guest"'
      - file: errors.ts
        find: override name = "DecodeError";
        replace: override message = "no luck";
      - file: errors.ts
        find: the server answered ${status}
        replace: no luck
      - file: errors.ts
        find: override name = "ApiError";
        replace: ""
      - file: errors.ts
        find: override name = "UnauthorisedError";
        replace: ""
