import { expect, test } from "vitest";
import { FileRecipeBook } from "./file-recipe-book.ts";
import { scaleRecipe } from "./scale-recipe.ts";
import { tempFolder } from "./temp-folder.ts";

test("scaling a recipe multiplies its amounts, and no others", async () => {
  const book = new FileRecipeBook(await tempFolder());
  await book.save({ name: "toast", ingredients: { bread: 1 } });
  await book.save({ name: "pancakes", ingredients: { egg: 2, flour: 100 } });
  await book.save({ name: "omelette", ingredients: { egg: 4 } });

  await scaleRecipe(book, "pancakes", 3);

  expect(await book.all()).toEqual([
    { name: "toast", ingredients: { bread: 1 } },
    { name: "pancakes", ingredients: { egg: 6, flour: 300 } },
    { name: "omelette", ingredients: { egg: 4 } },
  ]);
});

test("a recipe that is not in the book cannot be scaled", async () => {
  const book = new FileRecipeBook(await tempFolder());

  await expect(scaleRecipe(book, "pancakes", 3)).rejects.toThrow(RangeError);
});
