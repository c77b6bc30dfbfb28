kind: write
subject: a sleeper
bugs:
  - says: always waits for 1000 milliseconds, whatever it was told
    try: Choose a duration that nobody would hard-code.
    file: sleeper.ts
    find: this.#wait(this.#milliseconds)
    replace: this.#wait(1000)
  - says: takes its duration for seconds, and waits a thousand times too long
    try: Record what the spy was given, as well as that it was called.
    file: sleeper.ts
    find: this.#wait(this.#milliseconds)
    replace: this.#wait(this.#milliseconds * 1000)
  - says: starts one wait in its constructor, and reuses it for every sleep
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
  - says: waits on its first sleep, and never again
    try: How many waits should two sleeps make?
    edits:
      - file: sleeper.ts
        find: "readonly #wait: Wait;"
        replace: "readonly #wait: Wait; #waiting?: Promise<void>;"
      - file: sleeper.ts
        find: return this.#wait(this.#milliseconds);
        replace: this.#waiting ??= this.#wait(this.#milliseconds); return this.#waiting;
rewrites:
  - says: awaits the wait instead of returning its promise
    edits:
      - file: sleeper.ts
        find: "sleep(): Promise<void> {"
        replace: "async sleep(): Promise<void> {"
      - file: sleeper.ts
        find: return this.#wait(
        replace: await this.#wait(
