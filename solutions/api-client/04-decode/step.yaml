kind: write
tests: [sample.ts, sample-repos.json]
bugs:
  - says: refuses a repository whose description is null
    try: The sample has one of those.
    file: decode-repos.ts
    find: " && description !== null"
    replace: ""
  - says: lets a SyntaxError out when the body is not JSON
    file: json.ts
    find: new DecodeError("expected JSON", { cause })
    replace: cause
  - says: takes anything that is not a list for an empty one
    try: Send good JSON that is not an array.
    file: decode-repos.ts
    find: throw new DecodeError("expected a list")
    replace: return []
  - says: crashes with a TypeError on a null in the list
    try: '`typeof null` is "object".'
    file: json.ts
    find: " && value !== null"
    replace: ""
  - says: never checks the name
    try: Spoil one field at a time, and leave the others good.
    edits:
      - file: decode-repos.ts
        find: throw new DecodeError("expected name to be a string");
        replace: ""
      - file: decode-repos.ts
        find: return { name, description, stars };
        replace: return { name, description, stars } as Repo;
  - says: never checks the number of stars
    try: Spoil one field at a time, and leave the others good.
    edits:
      - file: decode-repos.ts
        find: throw new DecodeError("expected stargazers_count to be a number");
        replace: ""
      - file: decode-repos.ts
        find: return { name, description, stars };
        replace: return { name, description, stars } as Repo;
  - says: never checks the type of the description
    try: Give the description a value that is neither a string nor `null`.
    edits:
      - file: decode-repos.ts
        find: typeof description !== "string" && description !== null
        replace: description === undefined
      - file: decode-repos.ts
        find: return { name, description, stars };
        replace: return { name, description, stars } as Repo;
  - says: takes a missing description for null
    try: A field that is `undefined` is left out of the JSON.
    file: decode-repos.ts
    find: const { name, description,
    replace: const { name, description = null,
rewrites:
  - says: words its errors differently
    file: errors.ts
    find: override name = "DecodeError";
    replace: |-
      override name = "DecodeError";
      override message = "unreadable answer";
