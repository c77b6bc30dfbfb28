import type { RecipeBook } from "./recipe-book.ts";

export async function suggest(
  book: RecipeBook,
  ingredient: string,
): Promise<string[]> {
  const recipes = await book.all();
  return recipes
    .filter((recipe) => Object.hasOwn(recipe.ingredients, ingredient))
    .map((recipe) => recipe.name);
}
