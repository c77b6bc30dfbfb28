kind: write
subject: a reservation
list:
  - rule: "`hasExpired` is `false` before 30 minutes, even a millisecond before"
    tests: [holds until]
  - rule: At exactly 30 minutes, it is `true`
    tests: [at exactly 30]
  - rule: From then on, it stays `true`
    tests: [a day later]
bugs:
  - says: counts from time zero, and not from when it was made
    rule: 1
    try: Does your clock start at 0?
    file: reservation.ts
    find: clock() + HOLD_MILLISECONDS
    replace: HOLD_MILLISECONDS
  - says: expires a millisecond early
    rule: 1
    try: Look at the very last moment before the boundary.
    file: reservation.ts
    find: 30 * 60 * 1000
    replace: 30 * 60 * 1000 - 1
  - says: still holds at exactly 30 minutes
    rule: 2
    try: Put the clock right on the boundary.
    file: reservation.ts
    find: ">= this.#expiresAt"
    replace: "> this.#expiresAt"
  - says: reads the clock once, and never notices time passing
    rule: 2
    try: Move the clock after you have made the reservation.
    file: reservation.ts
    find: this.#clock = clock;
    replace: const now = clock(); this.#clock = () => now;
  - says: ignores its clock, and asks Date.now
    rule: 2
    try: Pass in a clock of your own, and move only that.
    edits:
      - file: reservation.ts
        find: this.#clock = clock;
        replace: this.#clock = () => Date.now();
      - file: reservation.ts
        find: clock() + HOLD_MILLISECONDS
        replace: Date.now() + HOLD_MILLISECONDS
  - says: expires at exactly 30 minutes, and then holds again
    rule: 3
    try: Look well past the boundary, too.
    file: reservation.ts
    find: ">= this.#expiresAt"
    replace: "=== this.#expiresAt"
rewrites:
  - says: reads the clock more often, and remembers that it has expired
    edits:
      - file: reservation.ts
        find: "readonly #expiresAt: number;"
        replace: "readonly #expiresAt: number; #expired = false;"
      - file: reservation.ts
        find: this.#clock = clock;
        replace: this.#clock = clock; clock();
      - file: reservation.ts
        find: return this.#clock() >= this.#expiresAt;
        replace: this.#expired ||= this.#clock() === this.#expiresAt || this.#clock() > this.#expiresAt; return this.#expired;
