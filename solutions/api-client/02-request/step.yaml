kind: write
bugs:
  - says: asks for plain application/json
    try: Compare the whole of the `accept` header.
    file: repos.ts
    find: application/vnd.github+json
    replace: application/json
  - says: sends the token without the word Bearer
    try: Compare the whole of the `authorization` header.
    file: repos.ts
    find: "`Bearer ${token}`"
    replace: token
  - says: sends "Bearer undefined" when it has no token
    try: What should that header be when you give no token?
    file: repos.ts
    find: "if (token) "
    replace: ""
  - says: escapes the name with encodeURI, which lets /, ? and the hash sign through
    try: A space is too easy. Try a character that means something in a URL.
    file: repos.ts
    find: encodeURIComponent(org)
    replace: encodeURI(org)
  - says: escapes a slash in the name, and nothing else
    try: Which other characters would end the path early?
    file: repos.ts
    find: encodeURIComponent(org)
    replace: org.replaceAll("/", "%2F")
rewrites:
  - says: adds a query string and a header of its own
    edits:
      - file: repos.ts
        find: /repos`
        replace: /repos?per_page=100`
      - file: repos.ts
        find: "{ accept:"
        replace: '{ "user-agent": "kata-workbook", accept:'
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
