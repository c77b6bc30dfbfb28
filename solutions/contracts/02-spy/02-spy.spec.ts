import { expect, test } from "vitest";
import { importRecipes } from "./import-recipes.ts";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

const toast = { name: "toast", ingredients: { bread: 1 } };
const omelette = { name: "omelette", ingredients: { egg: 3 } };
const porridge = { name: "porridge", ingredients: { oats: 50 } };

function spyBook(...known: Recipe[]) {
  const saved: Recipe[] = [];
  const book: RecipeBook = {
    all: async () => known,
    save: async (recipe) => {
      saved.push(recipe);
    },
  };
  return { book, saved };
}

test("new recipes are saved, in the order given", async () => {
  const { book, saved } = spyBook();

  await importRecipes(book, [toast, omelette, porridge]);

  expect(saved).toEqual([toast, omelette, porridge]);
});

test("a recipe whose name is in the book is passed over", async () => {
  const { book, saved } = spyBook({ name: "toast", ingredients: { rye: 2 } });

  await importRecipes(book, [toast, omelette]);

  expect(saved).toEqual([omelette]);
});

test("a save that fails makes the import fail", async () => {
  const error = new Error("the disk is full");
  const book: RecipeBook = {
    all: async () => [],
    save: () => Promise.reject(error),
  };

  await expect(importRecipes(book, [toast])).rejects.toBe(error);
});

test("nothing more is tried after a save has failed", async () => {
  const tried: Recipe[] = [];
  const book: RecipeBook = {
    all: async () => [],
    save: async (recipe) => {
      tried.push(recipe);
      throw new Error("the disk is full");
    },
  };

  await expect(importRecipes(book, [toast, omelette])).rejects.toThrow();

  expect(tried).toEqual([toast]);
});
