import { exactly, signature } from "kata/signatures";
import type { Recipe, RecipeBook } from "./recipe-book.ts";
import type { suggest } from "./suggest.ts";

exactly<Recipe, { name: string; ingredients: Record<string, number> }>(
  "recipe-book.ts",
  `export interface Recipe {
  name: string;
  ingredients: Record<string, number>;`,
);
exactly<
  RecipeBook,
  { all(): Promise<Recipe[]>; save(recipe: Recipe): Promise<void> }
>(
  "recipe-book.ts",
  `export interface RecipeBook {
  all(): Promise<Recipe[]>;
  save(recipe: Recipe): Promise<void>;
}`,
);
signature<
  typeof suggest,
  (book: RecipeBook, ingredient: string) => Promise<string[]>
>(
  "suggest.ts",
  `export async function suggest(
  book: RecipeBook,
  ingredient: string,
): Promise<string[]>`,
);
