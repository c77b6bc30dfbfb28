import { expect, test, vi } from "vitest";
import { scaleRecipe } from "./scale-recipe.ts";

test("scaling a recipe multiplies its amounts", async () => {
  const book = {
    all: vi.fn(async () => [
      { name: "pancakes", ingredients: { egg: 2, flour: 100 } },
    ]),
    save: vi.fn(async () => {}),
  };

  await scaleRecipe(book, "pancakes", 3);

  expect(book.all).toHaveBeenCalledOnce();
  expect(book.all).toHaveBeenCalledBefore(book.save);
  expect(book.save).toHaveBeenCalledExactlyOnceWith({
    name: "pancakes",
    ingredients: { egg: 6, flour: 300 },
  });
});
