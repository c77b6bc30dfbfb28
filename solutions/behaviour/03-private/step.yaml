kind: harden
subject: a quoter
own-names: refused
bugs:
  - says: leaves out the title
    try: Compare the whole of what `quote` returns.
    file: quoter.ts
    find: " (${title})"
    replace: ""
  - says: keeps one word too many
    try: Quote a text that is over the limit.
    file: quoter.ts
    find: slice(0, this.#maxWords)
    replace: slice(0, this.#maxWords + 1)
  - says: adds dots to a text of exactly the limit
    file: quoter.ts
    find: words.length > this
    replace: words.length >= this
  - says: takes white space around the text for more words
    try: Put a space at each end of the text.
    file: quoter.ts
    find: text.trim()
    replace: text
  - says: splits only at spaces, so that line breaks survive
    try: Put a line break between two words.
    file: quoter.ts
    find: split(/\s+/)
    replace: split(/ +/)
  - says: leaves two spaces between words that had two
    try: Put more than one space between two words.
    file: quoter.ts
    find: split(/\s+/)
    replace: split(/\s/)
  - says: adds no dots to a text that it has cut
    try: Compare the whole of what `quote` returns.
    file: quoter.ts
    find: "`${kept}...`"
    replace: kept
  - says: leaves out the double quotes
    try: Compare the whole of what `quote` returns.
    file: quoter.ts
    find: '"${this.shorten(this.words(text))}"'
    replace: ${this.shorten(this.words(text))}
rewrites:
  - says: does the same job with no private helpers
    file: quoter.ts
    with: rewrites/no-helpers.ts
