kind: write
subject: a condition
list:
  - rule: "`methodIs` holds when the request has that method, and only then"
    tests: [methodIs]
  - rule: "`pathEndsWith` holds when the path ends with the suffix, and only then"
    tests: [pathEndsWith]
  - rule: A query string is no part of the path
    tests: [the query string is ignored]
  - rule: "`bodyContains` holds when the text is anywhere in the body, and only then"
    tests: [bodyContains]
  - rule: Capitals and small letters in the body are not the same
    tests: [in capitals]
bugs:
  - says: refuses every method
    rule: 1
    try: Does any test expect `methodIs` to say yes?
    file: matchers.ts
    find: request.method === method
    replace: request.method === method.toLowerCase()
  - says: accepts every method, because it compares the method with itself
    rule: 1
    try: Does any test expect `methodIs` to say no?
    file: matchers.ts
    find: (request) => request.method === method
    replace: ({ method }) => method === method
  - says: finds the suffix anywhere in the path
    rule: 2
    try: Try a path that carries on after the suffix.
    file: matchers.ts
    find: .endsWith(suffix)
    replace: .includes(suffix)
  - says: wants the suffix to be the whole path
    rule: 2
    try: Try a path with something before the suffix.
    file: matchers.ts
    find: .endsWith(suffix)
    replace: " === suffix"
  - says: takes the query string for part of the path
    rule: 3
    try: Put `?page=2` on the end.
    file: matchers.ts
    find: new URL(request.url).pathname
    replace: request.url
  - says: wants the text to be the whole body
    rule: 4
    try: Put the text in the middle of a longer body.
    file: matchers.ts
    find: .includes(text)
    replace: " === text"
  - says: accepts any body that is not empty
    rule: 4
    try: Send a body without the text in it.
    file: matchers.ts
    find: .includes(text)
    replace: .length > 0
  - says: crashes on a request that has no body
    rule: 4
    try: Ask `bodyContains` about a plain GET.
    file: matchers.ts
    find: (await request.text())
    replace: "(request.body ? await request.text() : (null as unknown as string))"
  - says: takes capitals and small letters in the body to be the same
    rule: 5
    try: Send the right text in the wrong case.
    file: matchers.ts
    find: .includes(text)
    replace: .toLowerCase().includes(text.toLowerCase())
rewrites:
  - says: answers every question with a promise
    edits:
      - file: matchers.ts
        find: (request) => new URL
        replace: async (request) => new URL
      - file: matchers.ts
        find: (request) => request.method
        replace: async (request) => request.method
  - says: leaves the request's body unread
    file: matchers.ts
    find: request.text()
    replace: request.clone().text()
