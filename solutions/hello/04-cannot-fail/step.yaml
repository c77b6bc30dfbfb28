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
  - says: says "Hello, undefined!" to an empty list
    try: Does the `expect` for the empty list have a matcher?
    file: greet-all.ts
    find: names.join("")
    replace: String(names[0])
