import { signature } from "kata/signatures";
import type { importRecipes } from "./import-recipes.ts";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

signature<
  typeof importRecipes,
  (book: RecipeBook, recipes: readonly Recipe[]) => Promise<void>
>(
  "import-recipes.ts",
  `export async function importRecipes(
  book: RecipeBook,
  recipes: readonly Recipe[],
): Promise<void>`,
);
