import { expect, test } from "vitest";
import { FakePantry } from "./fake-pantry.ts";
import type { Pantry } from "./pantry.ts";
import { planMeal } from "./plan-meal.ts";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

const pancakes = { name: "pancakes", ingredients: { flour: 100, egg: 2 } };
const omelette = { name: "omelette", ingredients: { egg: 3 } };
const toast = { name: "toast", ingredients: { bread: 1 } };

function stubBook(...recipes: Recipe[]): RecipeBook {
  return { all: async () => recipes, save: async () => {} };
}

async function pantryWith(stock: Record<string, number>): Promise<Pantry> {
  const pantry = new FakePantry();
  for (const [ingredient, amount] of Object.entries(stock)) {
    await pantry.add(ingredient, amount);
  }
  return pantry;
}

test("each fake pantry starts empty, and amounts add up", async () => {
  const pantry = await pantryWith({ egg: 2 });

  await pantry.add("egg", 5);

  expect(await pantry.amountOf("egg")).toBe(7);
  expect(await pantry.amountOf("flour")).toBe(0);
  expect(await new FakePantry().amountOf("egg")).toBe(0);
});

test("take lowers an amount", async () => {
  const pantry = await pantryWith({ egg: 5 });

  await pantry.take("egg", 2);

  expect(await pantry.amountOf("egg")).toBe(3);
});

test("with plenty of everything, the first recipe is chosen", async () => {
  const pantry = await pantryWith({ egg: 9, bread: 9 });

  expect(await planMeal(stubBook(omelette, toast), pantry)).toBe("omelette");
  expect(await planMeal(stubBook(toast, omelette), pantry)).toBe("toast");
});

test("only the meal's ingredients come out of the pantry", async () => {
  const pantry = await pantryWith({ flour: 250, egg: 5, bread: 2 });

  expect(await planMeal(stubBook(pancakes, toast), pantry)).toBe("pancakes");

  expect(await pantry.amountOf("flour")).toBe(150);
  expect(await pantry.amountOf("egg")).toBe(3);
  expect(await pantry.amountOf("bread")).toBe(2);
});

test("a recipe is passed over if an ingredient is missing", async () => {
  const pantry = await pantryWith({ egg: 4, bread: 2 });

  const meal = await planMeal(stubBook(pancakes, omelette, toast), pantry);

  expect(meal).toBe("omelette");
  expect(await pantry.amountOf("egg")).toBe(1);
  expect(await pantry.amountOf("bread")).toBe(2);
});

test("a recipe is passed over if its last ingredient is short", async () => {
  const pantry = await pantryWith({ flour: 250, egg: 1, bread: 2 });

  expect(await planMeal(stubBook(pancakes, toast), pantry)).toBe("toast");
});

test("exactly enough will do", async () => {
  const pantry = await pantryWith({ egg: 3 });

  expect(await planMeal(stubBook(omelette), pantry)).toBe("omelette");
});

test("when nothing can be made, nothing is taken", async () => {
  const pantry = await pantryWith({ flour: 250, egg: 1 });

  expect(await planMeal(stubBook(pancakes), pantry)).toBeUndefined();

  expect(await pantry.amountOf("flour")).toBe(250);
  expect(await pantry.amountOf("egg")).toBe(1);
});

test("nothing can be made once a meal has used up the stock", async () => {
  const pantry = await pantryWith({ egg: 3 });
  await planMeal(stubBook(omelette), pantry);

  expect(await planMeal(stubBook(omelette), pantry)).toBeUndefined();
});
