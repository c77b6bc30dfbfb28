kind: write
subject: a mux
list:
  - rule: With several keys added, each is answered by its own handler
    tests: [its own handler]
  - rule: The key is the first segment of the path
    tests: [its first segment, two cases at once]
  - rule: The handler gets the request with its URL, method and body unchanged
    tests: [as it was sent]
  - rule: An unknown key gets a 501
    tests: [has no case]
  - rule: A key must match in full
    tests: [matches in full]
  - rule: Adding a key twice throws, and the first handler stays
    tests: [taken twice, not taken already]
  - rule: Each new mux starts empty
    tests: [a new mux is empty]
bugs:
  - says: remembers only the handler that was added last
    rule: 1
    try: Add two keys, then ask for the first.
    file: mux.ts
    find: handlers.set(key, handler);
    replace: handlers.clear(); handlers.set(key, handler);
  - says: takes the whole path for the key
    rule: 2
    try: Ask for something below a key, such as /gone/feed.xml.
    file: mux.ts
    find: const [, key] = new URL(request.url).pathname.split("/");
    replace: const key = new URL(request.url).pathname.slice(1);
  - says: cuts the key off the URL that the handler gets
    rule: 3
    try: Let the handler answer with the method, URL and body that it was given.
    file: mux.ts
    find: return handler(request);
    replace: return handler(new Request(request.url.replace(/(?<=\w)\/[^/?]+/, ""), request));
  - says: hands a request on with another method
    rule: 3
    try: Send a POST, and let the handler answer with the method that it was given.
    file: mux.ts
    find: return handler(request);
    replace: 'return handler(request.method === "GET" ? request : new Request(request, { method: "OPTIONS" }));'
  - says: hands a request on without its body
    rule: 3
    try: Send a body, and let the handler answer with the one that it was given.
    file: mux.ts
    find: return handler(request);
    replace: "return handler(new Request(request.url, { method: request.method }));"
  - says: answers 404 for an unknown key
    rule: 4
    file: mux.ts
    find: "status: 501"
    replace: "status: 404"
  - says: sends /gone-2 to the handler for "gone"
    rule: 5
    try: Add one key, and ask for a longer one that begins the same way.
    file: mux.ts
    find: handlers.get(key)
    replace: "[...handlers].find(([known]) => key.startsWith(known))?.[1]"
  - says: lets a second handler take over a key
    rule: 6
    file: mux.ts
    find: if (handlers.has(key)) throw new Error(`"${key}" is already taken`);
    replace: ""
  - says: ignores a second handler for a key, and does not throw
    rule: 6
    try: Expect the second `add` to throw.
    file: mux.ts
    find: throw new Error(`"${key}" is already taken`);
    replace: return;
  - says: throws at a second handler for a key, but keeps it all the same
    rule: 6
    try: After the throw, ask for the key. Who answers?
    file: mux.ts
    find: if (handlers.has(key)) throw
    replace: if (handlers.has(key) && handlers.set(key, handler)) throw
  - says: answers with handlers that were added to another mux
    rule: 7
    try: Add a key to one mux, and ask a second mux for it.
    edits:
      - file: mux.ts
        find: const handlers = new Map<string, Handler>();
        replace: const taken = new Set<string>();
      - file: mux.ts
        find: export interface Mux {
        replace: |-
          const handlers = new Map<string, Handler>();
          export interface Mux {
      - file: mux.ts
        find: handlers.has(key)
        replace: taken.has(key)
      - file: mux.ts
        find: handlers.set(key, handler);
        replace: taken.add(key); handlers.set(key, handler);
rewrites:
  - says: words its refusals differently
    edits:
      - file: mux.ts
        find: new Error(`"${key}" is already taken`)
        replace: new RangeError("duplicate")
      - file: mux.ts
        find: '`no case "${key}"`'
        replace: "null"
  - says: always answers with a promise, and passes on a copy of the request
    edits:
      - file: mux.ts
        find: handle(request) {
        replace: async handle(request) {
      - file: mux.ts
        find: return handler(request);
        replace: return handler(new Request(request));
