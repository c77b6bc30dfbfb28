kind: write
subject: an import
bugs:
  - says: saves over a recipe that the book already has
    try: Let `all` answer with a recipe that has the same name as one of yours.
    file: import-recipes.ts
    find: if (known.has(recipe.name)) continue;
    replace: ""
  - says: stops at the first recipe that the book already has
    try: Put a new recipe after a known one.
    file: import-recipes.ts
    find: continue;
    replace: break;
  - says: saves only the first new recipe
    try: Import two new ones.
    file: import-recipes.ts
    find: await book.save(recipe);
    replace: return book.save(recipe);
  - says: saves the names but loses the ingredients
    try: Compare the whole of what was saved.
    file: import-recipes.ts
    find: book.save(recipe)
    replace: "book.save({ name: recipe.name, ingredients: {} })"
  - says: keeps quiet when a save fails
    try: Give it a book whose `save` throws, and remember to await `rejects`.
    file: import-recipes.ts
    find: book.save(recipe)
    replace: book.save(recipe).catch(() => {})
  - says: starts every save at once, and so cannot stop when one fails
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
  - says: reads the book afresh for each recipe, and saves copies
    edits:
      - file: import-recipes.ts
        find: if (known.has(recipe.name)) continue;
        replace: |-
          for (const { name } of await book.all()) known.add(name);
          if (known.has(recipe.name)) continue;
      - file: import-recipes.ts
        find: book.save(recipe)
        replace: book.save(structuredClone(recipe))
