kind: write
list:
  - rule: In Italian, a name is greeted with Ciao
    tests: [Ciao, English stays]
  - rule: In Italian, an empty name gets `"Ciao, mondo!"`
    tests: ["Ciao, mondo"]
  - rule: In German, a name is greeted with Hallo
    tests: [Hallo]
  - rule: In German, an empty name gets `"Hallo, Welt!"`
    tests: ["Hallo, Welt"]
bugs:
  - says: misspells "Ciao" as "Caio"
    rule: 1
    try: Compare the whole greeting.
    file: hello.ts
    find: '"Ciao"'
    replace: '"Caio"'
  - says: forgets the name in Italian
    rule: 1
    try: Try a name in Italian.
    file: hello.ts
    find: name || world
    replace: (language !== "it" && name) || world
  - says: translates only half of the Italian, as in "Ciao, world!"
    rule: 2
    try: Try an empty name in Italian.
    file: hello.ts
    find: '"mondo"'
    replace: '"world"'
  - says: says "Ciao, !" when the name is empty
    rule: 2
    try: Try `""` as the name in Italian.
    edits:
      - { file: hello.ts, find: 'name: string = ""', replace: "name?: string" }
      - file: hello.ts
        find: name || world
        replace: 'language === "it" ? (name ?? world) : name || world'
  - says: says "Hello" in German, where it should say "Hallo"
    rule: 3
    try: Does German have a row?
    file: hello.ts
    find: '"Hallo"'
    replace: '"Hello"'
  - says: forgets the name in German
    rule: 3
    try: Try a name in German.
    file: hello.ts
    find: name || world
    replace: (language !== "de" && name) || world
  - says: forgets the capital letter in "Hallo, Welt!"
    rule: 4
    try: Try an empty name in German.
    file: hello.ts
    find: '"Welt"'
    replace: '"welt"'
  - says: says "Hallo, !" when the name is empty
    rule: 4
    try: Try `""` as the name in German.
    edits:
      - { file: hello.ts, find: 'name: string = ""', replace: "name?: string" }
      - file: hello.ts
        find: name || world
        replace: 'language === "de" ? (name ?? world) : name || world'
rewrites:
  - says: falls back on English for a language that would not compile
    file: hello.ts
    find: WORDS[language]
    replace: WORDS[language] ?? WORDS.en
