kind: write
bugs:
  - says: forgets the exclamation mark after a name
    try: Give it a name, and compare the whole greeting with `toBe`.
    file: hello.ts
    find: '`Hello, ${name || "world"}!`'
    replace: 'name ? `Hello, ${name}` : "Hello, world!"'
  - says: leaves out the space before a name
    try: Give it a name, and compare the whole greeting with `toBe`.
    file: hello.ts
    find: '`Hello, ${name || "world"}!`'
    replace: 'name ? `Hello,${name}!` : "Hello, world!"'
  - says: says "Hello, !" when the name is empty
    try: What should `greet("")` give?
    file: hello.ts
    find: name || "world"
    replace: name
