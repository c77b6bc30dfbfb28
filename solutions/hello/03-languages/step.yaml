kind: write
bugs:
  - says: says "Hello" in German, where it should say "Hallo"
    try: Does every language have a row?
    file: hello.ts
    find: '"Hallo"'
    replace: '"Hello"'
  - says: misspells "Ciao" as "Caio"
    try: Does every language have a row?
    file: hello.ts
    find: '"Ciao"'
    replace: '"Caio"'
  - says: translates only half of the Italian, as in "Ciao, world!"
    try: Try an empty name in Italian.
    file: hello.ts
    find: '"mondo"'
    replace: '"world"'
  - says: forgets the capital letter in "Hallo, Welt!"
    try: Try an empty name in German.
    file: hello.ts
    find: '"Welt"'
    replace: '"welt"'
  - says: forgets the name in every language but English
    try: Try a name in a language other than English.
    file: hello.ts
    find: name || world
    replace: (language === "en" && name) || world
