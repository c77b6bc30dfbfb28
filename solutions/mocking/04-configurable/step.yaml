kind: write
subject: a sleeper
list:
  - rule: A sleep calls `wait` once, with the configured milliseconds
    tests: [a sleep waits for]
  - rule: Every sleep makes a wait of its own
    tests: [a wait of its own]
  - rule: Making a sleeper does not start a wait
    tests: [does not start a wait]
bugs:
  - says: never calls wait
    rule: 1
    try: Look at what the spy recorded.
    file: sleeper.ts
    find: this.#wait(this.#milliseconds)
    replace: Promise.resolve()
  - says: always waits for 1000 milliseconds, whatever it was told
    rule: 1
    try: Choose a duration that nobody would hard-code.
    file: sleeper.ts
    find: this.#wait(this.#milliseconds)
    replace: this.#wait(1000)
  - says: takes its duration for seconds, and waits a thousand times too long
    rule: 1
    try: Record what the spy was given, as well as that it was called.
    file: sleeper.ts
    find: this.#wait(this.#milliseconds)
    replace: this.#wait(this.#milliseconds * 1000)
  - says: waits twice for one sleep
    rule: 1
    try: Compare everything that the spy recorded.
    file: sleeper.ts
    find: return this.#wait(
    replace: this.#wait(this.#milliseconds); return this.#wait(
  - says: waits on its first sleep, and never again
    rule: 2
    try: How many waits should two sleeps make?
    edits:
      - file: sleeper.ts
        find: "readonly #wait: Wait;"
        replace: "readonly #wait: Wait; #waiting?: Promise<void>;"
      - file: sleeper.ts
        find: return this.#wait(this.#milliseconds);
        replace: this.#waiting ??= this.#wait(this.#milliseconds); return this.#waiting;
  - says: starts one wait in its constructor, and reuses it for every sleep
    rule: 2
    try: How many waits should two sleeps make?
    edits:
      - file: sleeper.ts
        find: "readonly #wait: Wait;"
        replace: "readonly #waiting: Promise<void>;"
      - file: sleeper.ts
        find: this.#wait = wait;
        replace: this.#waiting = wait(this.#milliseconds);
      - file: sleeper.ts
        find: this.#wait(this.#milliseconds)
        replace: this.#waiting
  - says: starts its first wait in its constructor, before anybody has asked for a sleep
    rule: 3
    try: Look at the spy before you sleep.
    edits:
      - file: sleeper.ts
        find: "readonly #wait: Wait;"
        replace: "readonly #wait: Wait; readonly #started: Promise<void>[] = [];"
      - file: sleeper.ts
        find: this.#wait = wait;
        replace: this.#wait = wait; this.#started.push(wait(milliseconds));
      - file: sleeper.ts
        find: return this.#wait(
        replace: return this.#started.pop() ?? this.#wait(
rewrites:
  - says: awaits the wait instead of returning its promise
    edits:
      - file: sleeper.ts
        find: "sleep(): Promise<void> {"
        replace: "async sleep(): Promise<void> {"
      - file: sleeper.ts
        find: return this.#wait(
        replace: await this.#wait(
