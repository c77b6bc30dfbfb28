kind: write
subject: code
list:
  - rule: A new fake has 0 of everything, and what you `add` adds up
    tests: [starts empty]
  - rule: The fake's `take` lowers an amount
    tests: [take lowers]
  - rule: With plenty of everything, the planner names the first recipe
    tests: [with plenty of everything]
  - rule: It takes that recipe's ingredients, and nothing else
    tests: [come out of the pantry]
  - rule: It passes over a recipe if any one ingredient is short
    tests: [is passed over]
  - rule: Exactly enough will do
    tests: [exactly enough]
  - rule: If no recipe can be made, it takes nothing and gives `undefined`
    tests: [nothing can be made]
bugs:
  - says: has a fake that forgets what was added
    rule: 1
    try: Add something, and ask how much there is.
    file: fake-pantry.ts
    find: this.#held(ingredient) + amount
    replace: "0"
  - says: has a fake that gives undefined for what was never added
    rule: 1
    try: Ask about something that was never added.
    file: fake-pantry.ts
    find: return this.#held(ingredient);
    replace: return this.#amounts.get(ingredient) as number;
  - says: has a fake that replaces an amount instead of adding to it
    rule: 1
    try: Add the same ingredient twice.
    file: fake-pantry.ts
    find: this.#held(ingredient) + amount
    replace: amount
  - says: has a fake whose take leaves the amount as it was
    rule: 2
    try: Add some, take some, and ask what is left.
    file: fake-pantry.ts
    find: this.#held(ingredient) - amount
    replace: this.#held(ingredient)
  - says: chooses a meal but does not give its name
    rule: 3
    try: Check what `planMeal` gives back.
    file: plan-meal.ts
    find: return recipe.name;
    replace: return undefined;
  - says: chooses the last recipe that it can make, instead of the first
    rule: 3
    try: Offer it two that it could make.
    file: plan-meal.ts
    find: of await book.all()
    replace: of (await book.all()).toReversed()
  - says: chooses a meal but takes nothing from the pantry
    rule: 4
    try: Ask the pantry what is left.
    file: plan-meal.ts
    find: await pantry.take(ingredient, amount);
    replace: ""
  - says: takes only the first ingredient of the meal
    rule: 4
    try: Use a recipe with two ingredients, and check both.
    file: plan-meal.ts
    find: await pantry.take(ingredient, amount);
    replace: await pantry.take(ingredient, amount); break;
  - says: takes the meal's ingredients, and empties the other shelves too
    rule: 4
    try: Stock something that the recipe does not need, and check it afterwards.
    edits:
      - file: plan-meal.ts
        find: return recipe.name;
        replace: |-
          (pantry as { keepOnly?(names: string[]): void }).keepOnly?.(needs.map(([name]) => name));
          return recipe.name;
      - file: fake-pantry.ts
        find: "  async amountOf("
        replace: |-
          keepOnly(names: string[]): void {
            for (const name of this.#amounts.keys()) if (!names.includes(name)) this.#amounts.delete(name);
          }
          async amountOf(
  - says: chooses a recipe when there is some of each ingredient, but too little
    rule: 5
    try: Stock one egg, and ask for three.
    file: plan-meal.ts
    find: < amount
    replace: === 0
  - says: gives up if it cannot make the first recipe in the book
    rule: 5
    try: Put a recipe that cannot be made ahead of one that can.
    file: plan-meal.ts
    find: continue;
    replace: break;
  - says: checks only the first ingredient of a recipe
    rule: 5
    try: Stock enough of a recipe's first ingredient, and too little of its second.
    file: plan-meal.ts
    find: hasEnough(pantry, needs)
    replace: hasEnough(pantry, needs.slice(0, 1))
  - says: turns down a recipe when there is exactly enough
    rule: 6
    file: plan-meal.ts
    find: < amount
    replace: <= amount
  - says: names the first recipe when none can be made
    rule: 7
    try: Offer only a recipe that cannot be made, and check the answer.
    file: plan-meal.ts
    find: return undefined;
    replace: return (await book.all())[0]?.name;
  - says: takes ingredients as it checks them, and keeps them when the next one is short
    rule: 7
    try: Run short of a recipe's second ingredient, and see what is left of its first.
    edits:
      - file: plan-meal.ts
        find: await pantry.take(ingredient, amount);
        replace: ""
      - file: plan-meal.ts
        find: return false;
        replace: return false; await pantry.take(ingredient, amount);
rewrites:
  - says: asks the book and the pantry twice, and takes the ingredients in another order
    edits:
      - file: plan-meal.ts
        find: Object.entries(recipe.ingredients);
        replace: |-
          Object.entries(recipe.ingredients).reverse();
          await book.all();
          await hasEnough(pantry, needs);
  - says: has a fake that refuses to give more than it holds
    file: fake-pantry.ts
    find: this.#amounts.set(ingredient, this.#held(ingredient) - amount);
    replace: |-
      if (amount > this.#held(ingredient)) throw new Error("not enough");
      this.#amounts.set(ingredient, this.#held(ingredient) - amount);
  - says: has a fake that ignores capitals
    edits:
      - file: fake-pantry.ts
        find: set(ingredient, this.#held(ingredient) + amount)
        replace: set(ingredient.toLowerCase(), this.#held(ingredient) + amount)
      - file: fake-pantry.ts
        find: set(ingredient, this.#held(ingredient) - amount)
        replace: set(ingredient.toLowerCase(), this.#held(ingredient) - amount)
      - file: fake-pantry.ts
        find: get(ingredient)
        replace: get(ingredient.toLowerCase())
