kind: write
subject: a reservation
bugs:
  - says: still holds at exactly 30 minutes
    try: Put the clock right on the boundary.
    file: reservation.ts
    find: ">= this.#expiresAt"
    replace: "> this.#expiresAt"
  - says: expires after 30 seconds
    try: Look just before the boundary, too.
    file: reservation.ts
    find: 30 * 60 * 1000
    replace: 30 * 1000
  - says: counts from time zero, and not from when it was made
    try: Does your clock start at 0?
    file: reservation.ts
    find: clock() + HOLD_MILLISECONDS
    replace: HOLD_MILLISECONDS
  - says: reads the clock once, and never notices time passing
    try: Move the clock after you have made the reservation.
    file: reservation.ts
    find: this.#clock = clock;
    replace: const now = clock(); this.#clock = () => now;
  - says: expires at exactly 30 minutes, and then holds again
    try: Look well past the boundary, too.
    file: reservation.ts
    find: ">= this.#expiresAt"
    replace: "=== this.#expiresAt"
  - says: ignores its clock, and asks Date.now
    try: Pass in a clock of your own, and move only that.
    edits:
      - file: reservation.ts
        find: this.#clock = clock;
        replace: this.#clock = () => Date.now();
      - file: reservation.ts
        find: clock() + HOLD_MILLISECONDS
        replace: Date.now() + HOLD_MILLISECONDS
rewrites:
  - says: reads the clock more often
    edits:
      - file: reservation.ts
        find: this.#clock = clock;
        replace: this.#clock = clock; clock();
      - file: reservation.ts
        find: return this.#clock() >= this.#expiresAt;
        replace: return this.#clock() === this.#expiresAt || this.#clock() > this.#expiresAt;
