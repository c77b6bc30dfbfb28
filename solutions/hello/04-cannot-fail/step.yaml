kind: harden
subject: a version of greetAll
bugs:
  - says: greets two people as "Ada, Ben", with no "and"
    try: Better still, mend the one that is there, by writing out the whole greeting for two names.
    file: greet-all.ts
    find: if (names.length < 2) return names.join("");
    replace: if (names.length <= 2) return names.join(", ");
  - says: greets three people as "Ada and Ben and Cleo"
    try: Better still, mend the one that is there, by writing out the whole greeting for three names.
    file: greet-all.ts
    find: join(", ")
    replace: join(" and ")
  - says: says "Hello, undefined!" to an empty list
    try: Better still, mend the one that is there. Does its `expect` have a matcher?
    file: greet-all.ts
    find: names.join("")
    replace: String(names[0])
