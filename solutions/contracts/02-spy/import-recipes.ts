import type { Recipe, RecipeBook } from "./recipe-book.ts";

export async function importRecipes(
  book: RecipeBook,
  recipes: readonly Recipe[],
): Promise<void> {
  const known = new Set((await book.all()).map(({ name }) => name));
  for (const recipe of recipes) {
    if (known.has(recipe.name)) continue;
    await book.save(recipe);
  }
}
