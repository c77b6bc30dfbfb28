kind: write
list:
  - rule: "Every request has the header `accept: application/vnd.github+json`"
    tests: [which format it wants]
  - rule: "Given a token, it has `authorization: Bearer <token>`"
    tests: [who is asking]
  - rule: Without a token, it has no `authorization` header at all
    tests: [nobody is named]
  - rule: "`org` is escaped as `encodeURIComponent` does it"
    tests: [one segment of the path]
bugs:
  - says: never says which format it wants
    rule: 1
    try: Look at the `accept` header of the request.
    file: repos.ts
    find: '{ accept: "application/vnd.github+json" }'
    replace: ""
  - says: asks for plain application/json
    rule: 1
    try: Compare the whole of the `accept` header.
    file: repos.ts
    find: application/vnd.github+json
    replace: application/json
  - says: never sends the token
    rule: 2
    try: Give it a token, and look at the `authorization` header.
    file: repos.ts
    find: if (token) headers.set("authorization", `Bearer ${token}`);
    replace: ""
  - says: sends the token without the word Bearer
    rule: 2
    try: Compare the whole of the `authorization` header.
    file: repos.ts
    find: "`Bearer ${token}`"
    replace: token
  - says: sends the word Bearer with something that is not the token
    rule: 2
    try: Compare the whole of the `authorization` header.
    file: repos.ts
    find: "`Bearer ${token}`"
    replace: '"Bearer token-goes-here"'
  - says: sends "Bearer undefined" when it has no token
    rule: 3
    try: What should that header be when you give no token?
    file: repos.ts
    find: "if (token) "
    replace: ""
  - says: sends an empty authorization header when it has no token
    rule: 3
    try: A header that is not there is `null`.
    file: repos.ts
    find: return headers;
    replace: |-
      if (!token) headers.set("authorization", "");
      return headers;
  - says: puts the name in the URL just as it is
    rule: 4
    try: A space is too easy. Try a character that means something in a URL.
    file: repos.ts
    find: encodeURIComponent(org)
    replace: org
  - says: escapes the name with encodeURI, which lets /, ? and the hash sign through
    rule: 4
    try: A space is too easy. Try a character that means something in a URL.
    file: repos.ts
    find: encodeURIComponent(org)
    replace: encodeURI(org)
  - says: escapes a slash in the name, and nothing else
    rule: 4
    try: Which other characters would end the path early?
    file: repos.ts
    find: encodeURIComponent(org)
    replace: org.replaceAll("/", "%2F")
  - says: escapes everything in the name but a slash
    rule: 4
    try: Put a / in the name too.
    file: repos.ts
    find: encodeURIComponent(org)
    replace: org.split("/").map(encodeURIComponent).join("/")
rewrites:
  - says: adds a query string and headers of its own
    edits:
      - file: repos.ts
        find: /repos`
        replace: /repos?per_page=100`
      - file: repos.ts
        find: "{ accept:"
        replace: '{ "user-agent": "kata-workbook", "content-type": "application/json", "cache-control": "no-cache", "x-github-api-version": "2022-11-28", accept:'
  - says: insists on a proper answer from the server, a 200 with a list of whole repositories
    edits:
      - file: repos.ts
        find: return ((await
        replace: |-
          if (!response.ok) throw new Error("the server refused");
          return ((await
      - file: repos.ts
        find: return { name,
        replace: |-
          if ([name, description, stargazers_count].some((field) => field === undefined)) {
            throw new Error("a repository has a field missing");
          }
          return { name,
