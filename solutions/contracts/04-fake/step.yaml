kind: write
subject: a planner
bugs:
  - says: chooses a meal but takes nothing from the pantry
    try: Ask the pantry what is left.
    file: plan-meal.ts
    find: await pantry.take(ingredient, amount);
    replace: ""
  - says: takes only the first ingredient of the meal
    try: Use a recipe with two ingredients, and check both.
    file: plan-meal.ts
    find: await pantry.take(ingredient, amount);
    replace: await pantry.take(ingredient, amount); break;
  - says: turns down a recipe when there is exactly enough
    file: plan-meal.ts
    find: < amount
    replace: <= amount
  - says: chooses a recipe when there is some of each ingredient, but too little
    try: Stock one egg, and ask for three.
    file: plan-meal.ts
    find: < amount
    replace: === 0
  - says: gives up if it cannot make the first recipe in the book
    try: Put a recipe that cannot be made ahead of one that can.
    file: plan-meal.ts
    find: continue;
    replace: break;
  - says: chooses the last recipe that it can make, instead of the first
    try: Offer it two that it could make.
    file: plan-meal.ts
    find: of await book.all()
    replace: of (await book.all()).toReversed()
  - says: checks only the first ingredient of a recipe
    try: Stock enough of a recipe's first ingredient, and too little of its second.
    file: plan-meal.ts
    find: hasEnough(pantry, needs)
    replace: hasEnough(pantry, needs.slice(0, 1))
  - says: takes ingredients as it checks them, and keeps them when the next one is short
    try: Run short of a recipe's second ingredient, and see what is left of its first.
    edits:
      - file: plan-meal.ts
        find: await pantry.take(ingredient, amount);
        replace: ""
      - file: plan-meal.ts
        find: return false;
        replace: return false; await pantry.take(ingredient, amount);
rewrites:
  - says: checks and takes the ingredients in another order
    file: plan-meal.ts
    find: Object.entries(recipe.ingredients)
    replace: Object.entries(recipe.ingredients).reverse()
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
