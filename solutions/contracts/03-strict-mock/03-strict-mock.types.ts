import { signature } from "kata/signatures";
import type { FileRecipeBook } from "./file-recipe-book.ts";
import type { RecipeBook } from "./recipe-book.ts";
import type { scaleRecipe } from "./scale-recipe.ts";

signature<
  typeof scaleRecipe,
  (book: RecipeBook, name: string, factor: number) => Promise<void>
>(
  "scale-recipe.ts",
  `export async function scaleRecipe(
  book: RecipeBook,
  name: string,
  factor: number,
): Promise<void>`,
);
signature<typeof FileRecipeBook, new (folder: string) => RecipeBook>(
  "file-recipe-book.ts",
  `export class FileRecipeBook implements RecipeBook {
  constructor(folder: string)`,
);
