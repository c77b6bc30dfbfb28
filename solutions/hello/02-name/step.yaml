kind: write
list:
  - rule: Any name is greeted, just as it is given
    tests: [greeted by name, just as it is given]
  - rule: An empty name greets the world
    tests: [an empty name]
bugs:
  - says: greets the world, whatever name it is given
    rule: 1
    try: Give it a name, and compare the whole greeting with `toBe`.
    file: hello.ts
    find: name || "world"
    replace: '"world"'
  - says: forgets the exclamation mark after a name
    rule: 1
    try: Give it a name, and compare the whole greeting with `toBe`.
    file: hello.ts
    find: '`Hello, ${name || "world"}!`'
    replace: 'name ? `Hello, ${name}` : "Hello, world!"'
  - says: leaves out the space before a name
    rule: 1
    try: Give it a name, and compare the whole greeting with `toBe`.
    file: hello.ts
    find: '`Hello, ${name || "world"}!`'
    replace: 'name ? `Hello,${name}!` : "Hello, world!"'
  - says: says "Hello, !" when the name is empty
    rule: 2
    try: What should `greet("")` give?
    edits:
      - { file: hello.ts, find: 'string = ""', replace: 'string = "world"' }
      - { file: hello.ts, find: name || "world", replace: name }
