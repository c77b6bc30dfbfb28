import type { RecipeBook } from "./recipe-book.ts";

export async function suggest(
  book: RecipeBook,
  ingredient: string,
): Promise<string[]> {
  return [];
}
