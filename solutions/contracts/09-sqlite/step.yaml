kind: write
subject: a pantry
tests: [pantry-contract.ts]
list:
  - rule: Taking too much rejects with a `NotEnoughError`, and changes nothing
    tests: [taking too much, once it is closed]
  - rule: Taking all that there is succeeds
    tests: [everything that is there]
  - rule: Capitals make no difference to any method
    tests: [capitals make no difference]
  - rule: Each ingredient starts at 0, and what you `add` adds up
    tests: [amounts add up, never added]
bugs:
  - says: is a fake, and lets an amount go below zero
    rule: 1
    try: Run the contract on FakePantry too, and take too much.
    file: fake-pantry.ts
    find: if (left < 0) throw new NotEnoughError(`not enough ${ingredient}`);
    replace: ""
  - says: is a fake, and loses its stock when it refuses
    rule: 1
    try: In pantry-contract.ts, look at the amount after a refusal.
    file: fake-pantry.ts
    find: if (left < 0) throw
    replace: if (left < 0) this.#hold(ingredient, 0); if (left < 0) throw
  - says: is a fake, and refuses with a plain Error
    rule: 1
    try: In pantry-contract.ts, name the class that you expect.
    file: fake-pantry.ts
    find: new NotEnoughError(
    replace: new Error(
  - says: is the SQLite one, and lets an amount go below zero
    rule: 1
    try: Run the contract on SqlitePantry too, and take too much.
    file: sqlite-pantry.ts
    find: AND amount >= ?2
    replace: ""
  - says: is a fake, and refuses to give exactly what it holds
    rule: 2
    file: fake-pantry.ts
    find: left < 0
    replace: left <= 0
  - says: is a fake, and ignores capitals everywhere but in take
    rule: 3
    try: In pantry-contract.ts, take an ingredient under a name that has capitals.
    file: fake-pantry.ts
    find: const left = this.#held(ingredient) - amount;
    replace: const left = (this.#amounts.get(ingredient) ?? 0) - amount;
  - says: is a fake, and ignores capitals everywhere but in add
    rule: 3
    try: In pantry-contract.ts, add an ingredient under a name that has capitals.
    file: fake-pantry.ts
    find: this.#hold(ingredient, this.#held(ingredient) + amount);
    replace: this.#amounts.set(ingredient, this.#held(ingredient) + amount);
  - says: is a fake, and ignores capitals everywhere but in amountOf
    rule: 3
    try: In pantry-contract.ts, ask for an amount under a name that has capitals.
    file: fake-pantry.ts
    find: return this.#held(ingredient);
    replace: return this.#amounts.get(ingredient) ?? 0;
  - says: is a fake, and replaces an amount instead of adding to it
    rule: 4
    try: In pantry-contract.ts, add the same ingredient twice.
    file: fake-pantry.ts
    find: this.#held(ingredient) + amount
    replace: amount
  - says: is a fake, and gives undefined for what was never added
    rule: 4
    try: Ask about something that was never added.
    file: fake-pantry.ts
    find: return this.#held(ingredient);
    replace: return this.#amounts.get(keyOf(ingredient)) as number;
rewrites:
  - says: words the refusals differently, and has a fake that ignores only the capitals A to Z
    edits:
      - file: fake-pantry.ts
        find: "`not enough ${ingredient}`"
        replace: '"too little"'
      - file: fake-pantry.ts
        find: ingredient.toLowerCase()
        replace: ingredient.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
      - file: sqlite-pantry.ts
        find: "`not enough ${ingredient}`"
        replace: '"ran short"'
