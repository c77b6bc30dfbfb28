import type { Pantry } from "./pantry.ts";
import type { RecipeBook } from "./recipe-book.ts";

export async function planMeal(
  book: RecipeBook,
  pantry: Pantry,
): Promise<string | undefined> {
  for (const recipe of await book.all()) {
    const needs = Object.entries(recipe.ingredients);
    if (!(await hasEnough(pantry, needs))) continue;
    for (const [ingredient, amount] of needs) {
      await pantry.take(ingredient, amount);
    }
    return recipe.name;
  }
  return undefined;
}

async function hasEnough(
  pantry: Pantry,
  needs: readonly [string, number][],
): Promise<boolean> {
  for (const [ingredient, amount] of needs) {
    if ((await pantry.amountOf(ingredient)) < amount) return false;
  }
  return true;
}
