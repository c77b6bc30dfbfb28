kind: write
subject: a mux
bugs:
  - says: remembers only the handler that was added last
    try: Add two keys, then ask for the first.
    file: mux.ts
    find: handlers.set(key, handler);
    replace: handlers.clear(); handlers.set(key, handler);
  - says: takes the whole path for the key
    try: Ask for something below a key, such as /gone/feed.xml.
    file: mux.ts
    find: const [, key] = new URL(request.url).pathname.split("/");
    replace: const key = new URL(request.url).pathname.slice(1);
  - says: sends /gone-2 to the handler for "gone"
    try: Add one key, and ask for a longer one that begins the same way.
    file: mux.ts
    find: handlers.get(key)
    replace: "[...handlers].find(([known]) => key.startsWith(known))?.[1]"
  - says: answers 404 for an unknown key
    file: mux.ts
    find: "status: 501"
    replace: "status: 404"
  - says: lets a second handler take over a key
    file: mux.ts
    find: if (handlers.has(key)) throw new Error(`"${key}" is already taken`);
    replace: ""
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
