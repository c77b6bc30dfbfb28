kind: harden
subject: a version of greetAll
bugs:
  - says: greets two people as "Ada, Ben", with no "and"
    try: Write out the whole greeting for two names.
    file: greet-all.ts
    find: if (names.length < 2) return names.join("");
    replace: if (names.length <= 2) return names.join(", ");
  - says: greets two people the wrong way round, as "Ben and Ada"
    try: Part of a greeting is not enough. Compare all of it, with two different names.
    file: greet-all.ts
    find: greet(listOf(names))
    replace: "greet(listOf(names.length === 2 ? names.toReversed() : names))"
  - says: greets three people as "Ada and Ben and Cleo"
    try: Write out the whole greeting for three names, by hand.
    file: greet-all.ts
    find: join(", ")
    replace: join(" and ")
  - says: puts a comma before the "and", as in "Ada, Ben, and Cleo"
    try: Part of a greeting is not enough. Compare all of it, for three names.
    file: greet-all.ts
    find: ${allButLast} and
    replace: '${allButLast}${names.length > 2 ? "," : ""} and'
  - says: lists three people, but forgets to say hello to them
    try: Part of a greeting is not enough. Compare all of it, for three names.
    file: greet-all.ts
    find: greet(listOf(names))
    replace: "names.length > 2 ? listOf(names) : greet(listOf(names))"
  - says: lists two people, but forgets to say hello to them
    try: Part of a greeting is not enough. Compare all of it, for two names.
    file: greet-all.ts
    find: greet(listOf(names))
    replace: "names.length === 2 ? listOf(names) : greet(listOf(names))"
  - says: says only "world" to an empty list
    try: Compare the whole greeting for an empty list, with `toBe`.
    file: greet-all.ts
    find: greet(listOf(names))
    replace: 'names.length === 0 ? "world" : greet(listOf(names))'
  - says: says "Hello, undefined!" to an empty list
    try: Does the `expect` for the empty list have a matcher?
    file: greet-all.ts
    find: names.join("")
    replace: String(names[0])
