kind: harden
subject: a system
tests: [temp-folder.ts]
bugs:
  - says: ends up with two recipes of the same name, because the book's save only ever adds
    try: Use a real FileRecipeBook, and compare the whole of `all()` afterwards.
    file: file-recipe-book.ts
    find: if (index === -1) recipes.push(recipe);
    replace: if (index >= -1) recipes.push(recipe);
  - says: keeps the old amounts, because the book's save ignores a name that it knows
    try: Ask a real FileRecipeBook what it holds afterwards.
    file: file-recipe-book.ts
    find: else recipes[index] = recipe;
    replace: ""
  - says: loses every other recipe in the book when one is scaled
    try: Put a second recipe in the book.
    file: file-recipe-book.ts
    find: else recipes[index] = recipe;
    replace: else recipes.splice(0, recipes.length, recipe);
  - says: adds the factor to each amount instead of multiplying
    try: Two and two make four either way.
    file: scale-recipe.ts
    find: amount * factor
    replace: amount + factor
  - says: scales only the first amount in a recipe
    try: Scale a recipe that has two ingredients, and check both.
    file: scale-recipe.ts
    find: amount * factor
    replace: "Object.keys(ingredients).length === 0 ? amount * factor : amount"
  - says: empties the other recipes when one is scaled
    try: Put a second recipe in the book, and compare the whole list.
    file: file-recipe-book.ts
    find: else recipes[index] = recipe;
    replace: else { for (const other of recipes) other.ingredients = {}; recipes[index] = recipe; }
  - says: moves the scaled recipe to the end of the book
    try: Scale a recipe that is not the last, and compare the whole list.
    file: file-recipe-book.ts
    find: else recipes[index] = recipe;
    replace: else { recipes.splice(index, 1); recipes.push(recipe); }
  - says: keeps quiet when asked to scale a recipe that is not in the book
    try: Expect a RangeError, and remember to await `rejects`.
    file: scale-recipe.ts
    find: throw new RangeError(`there is no recipe for ${name}`);
    replace: return;
  - says: rejects an unknown recipe with a plain Error
    try: Name the class that you expect.
    file: scale-recipe.ts
    find: new RangeError(
    replace: new Error(
rewrites:
  - says: saves twice and reads the book again, to be sure
    file: scale-recipe.ts
    find: await book.save({ name, ingredients });
    replace: |-
      await book.save({ name, ingredients });
      await book.save({ name, ingredients });
      await book.all();
  - says: gives the book's file another name and format, and words the error differently
    edits:
      - file: file-recipe-book.ts
        find: recipes.json
        replace: book.txt
      - file: file-recipe-book.ts
        find: JSON.parse((await readIfThere(this.#file)) ?? "[]")
        replace: JSON.parse(Buffer.from((await readIfThere(this.#file)) ?? "", "hex").toString() || "[]")
      - file: file-recipe-book.ts
        find: JSON.stringify(recipes)
        replace: Buffer.from(JSON.stringify(recipes)).toString("hex")
      - file: scale-recipe.ts
        find: "`there is no recipe for ${name}`"
        replace: '"bad dish"'
