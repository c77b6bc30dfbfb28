kind: write
tests: [sample.ts, sample-repos.json]
list:
  - rule: A body that is not JSON is refused
    tests: [not JSON]
  - rule: JSON that is not an array is refused
    tests: [not an array]
  - rule: An item that is `null`, or otherwise not an object, is refused
    tests: [not an object]
  - rule: An item's `name` must be a string
    tests: [whose name is]
  - rule: Its `stargazers_count` must be a number
    tests: [whose stargazers_count is]
  - rule: Its `description` must be a string or `null`, and missing is neither
    tests: [whose description is]
  - rule: The sample payload is understood
    tests: [the sample payload]
bugs:
  - says: lets a SyntaxError out when the body is not JSON
    rule: 1
    file: json.ts
    find: new DecodeError("expected JSON", { cause })
    replace: cause
  - says: takes a body that is not JSON for an empty list
    rule: 1
    try: Would your test fail if the call did not reject at all?
    file: json.ts
    find: throw new DecodeError("expected JSON", { cause });
    replace: return [];
  - says: takes anything that is not a list for an empty one
    rule: 2
    try: Send good JSON that is not an array.
    file: decode-repos.ts
    find: throw new DecodeError("expected a list")
    replace: return []
  - says: crashes with a TypeError on JSON that is not a list
    rule: 2
    try: Any error is not enough. Expect its class.
    file: decode-repos.ts
    find: new DecodeError("expected a list")
    replace: new TypeError("payload.map is not a function")
  - says: crashes with a TypeError on a null in the list
    rule: 3
    try: '`typeof null` is "object".'
    file: json.ts
    find: " && value !== null"
    replace: ""
  - says: quietly skips an item that is not an object
    rule: 3
    try: Would your test fail if the call did not reject at all?
    file: decode-repos.ts
    find: payload.map(
    replace: payload.filter(isRecord).map(
  - says: refuses a null item, but quietly skips a number or a string
    rule: 3
    try: Send an item such as 7.
    file: decode-repos.ts
    find: payload.map(
    replace: payload.filter((item) => typeof item === "object").map(
  - says: never checks the name
    rule: 4
    try: Spoil one field at a time, and leave the others good.
    edits:
      - file: decode-repos.ts
        find: throw new DecodeError("expected name to be a string");
        replace: ""
      - file: decode-repos.ts
        find: return { name, description, stars };
        replace: return { name, description, stars } as Repo;
  - says: never checks the number of stars
    rule: 5
    try: Spoil one field at a time, and leave the others good.
    edits:
      - file: decode-repos.ts
        find: throw new DecodeError("expected stargazers_count to be a number");
        replace: ""
      - file: decode-repos.ts
        find: return { name, description, stars };
        replace: return { name, description, stars } as Repo;
  - says: never checks the type of the description
    rule: 6
    try: Give the description a value that is neither a string nor `null`.
    edits:
      - file: decode-repos.ts
        find: typeof description !== "string" && description !== null
        replace: description === undefined
      - file: decode-repos.ts
        find: return { name, description, stars };
        replace: return { name, description, stars } as Repo;
  - says: takes a missing description for null
    rule: 6
    try: A field that is `undefined` is left out of the JSON.
    file: decode-repos.ts
    find: const { name, description,
    replace: const { name, description = null,
  - says: refuses a repository that has no stars
    rule: 7
    try: The sample has one of those.
    file: decode-repos.ts
    find: typeof stars !== "number"
    replace: '!stars || typeof stars !== "number"'
  - says: refuses a repository whose description is null
    rule: 7
    try: The sample has one of those.
    file: decode-repos.ts
    find: " && description !== null"
    replace: ""
rewrites:
  - says: words and names its errors differently, and gives them no cause
    edits:
      - file: errors.ts
        find: override name = "DecodeError";
        replace: override message = "no luck";
      - file: json.ts
        find: ", { cause })"
        replace: )
