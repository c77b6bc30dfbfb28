kind: write
subject: an import
list:
  - rule: Each recipe is saved, whole and in the order given
    tests: [new recipes are saved]
  - rule: A name that the book has is passed over, and the import carries on
    tests: [is passed over]
  - rule: If a save fails, the import rejects with that error
    tests: [makes the import fail]
  - rule: After a save has failed, no more are tried
    tests: [nothing more is tried]
bugs:
  - says: saves the recipes in reverse order
    rule: 1
    try: Import two, and compare the whole list of what was saved.
    file: import-recipes.ts
    find: of recipes)
    replace: of recipes.toReversed())
  - says: saves only the first new recipe
    rule: 1
    try: Import two new ones.
    file: import-recipes.ts
    find: await book.save(recipe);
    replace: return book.save(recipe);
  - says: saves the names but loses the ingredients
    rule: 1
    try: Compare the whole of what was saved.
    file: import-recipes.ts
    find: book.save(recipe)
    replace: "book.save({ name: recipe.name, ingredients: {} })"
  - says: saves over a recipe that the book already has
    rule: 2
    try: Let `all` answer with a recipe that has the same name as one of yours.
    file: import-recipes.ts
    find: if (known.has(recipe.name)) continue;
    replace: ""
  - says: stops at the first recipe that the book already has
    rule: 2
    try: Put a new recipe after a known one.
    file: import-recipes.ts
    find: continue;
    replace: break;
  - says: keeps quiet when a save fails
    rule: 3
    try: Give it a book whose `save` throws, and remember to await `rejects`.
    file: import-recipes.ts
    find: book.save(recipe)
    replace: book.save(recipe).catch(() => {})
  - says: rejects with an error of its own when a save fails
    rule: 3
    try: Keep the error in a variable, and use `rejects.toBe(error)`.
    file: import-recipes.ts
    find: book.save(recipe)
    replace: book.save(recipe).catch(() => Promise.reject(new Error("?")))
  - says: tries the other saves after one has failed, and rejects at the end
    rule: 4
    try: Import two new recipes, let the first save fail, and see which were tried.
    edits:
      - file: import-recipes.ts
        find: for (const recipe of recipes) {
        replace: "const errors: unknown[] = []; for (const recipe of recipes) {"
      - file: import-recipes.ts
        find: "await book.save(recipe);\n  }"
        replace: |-
          try { await book.save(recipe); } catch (error) { errors.push(error); } }
          if (errors.length > 0) throw errors[0];
  - says: starts every save at once, and so cannot stop when one fails
    rule: 4
    try: Import two new recipes, let the first save fail, and see which were tried.
    edits:
      - file: import-recipes.ts
        find: for (const recipe of recipes) {
        replace: |-
          await Promise.all(recipes.map(async (recipe) => {
      - file: import-recipes.ts
        find: continue;
        replace: return;
      - file: import-recipes.ts
        find: "await book.save(recipe);\n  }"
        replace: await book.save(recipe); }));
rewrites:
  - says: reads the book afresh for each recipe, saves copies, and saves a repeated name once
    edits:
      - file: import-recipes.ts
        find: if (known.has(recipe.name)) continue;
        replace: |-
          for (const { name } of await book.all()) known.add(name);
          if (known.has(recipe.name)) continue;
          known.add(recipe.name);
      - file: import-recipes.ts
        find: book.save(recipe)
        replace: book.save(structuredClone(recipe))
