import { fc, needsThis, say, some } from "kata/checks";

/** Some are alike, and some mean more to an object than to a cook. */
export const dish = some.of(
  ...["toast", "soup", "toastie", "Toast", "toast ", "egg"],
  ...["10", "9", "constructor", "__proto__", ""],
);

/** None differs from another only in its capitals. */
export const ingredient = some.of(
  ...[
    "egg",
    "flour",
    "eggplant",
    "Brie",
    "egg white",
    "e.g",
    "constructor",
    "豆腐",
  ],
);

export const listOf = (item, selector, maxLength, minLength = 0) =>
  fc.noBias(fc.uniqueArray(item, { selector, minLength, maxLength }));

/** Such as `{ egg: 2, flour: 100 }`. */
export const amounts = (amount, most = 3, least = 0) =>
  listOf(fc.tuple(ingredient, amount), ([name]) => name, most, least).map(
    Object.fromEntries,
  );

/** No two have the same name. */
export const recipeList = (ingredients, least = 0) =>
  listOf(fc.tuple(dish, ingredients), ([name]) => name, 4, least).map((list) =>
    list.map(([name, ingredients]) => ({ name, ingredients })),
  );

export const anyAmounts = amounts(some.of(1, 2, 100, 0.125));

export const manyRecipes = (count) =>
  Array.from({ length: count }, (_, index) => ({
    name: `dish ${index}`,
    ingredients: { egg: 1 },
  }));

export const namesOf = (recipes) => recipes.map(({ name }) => name);

/** Shows one recipe to a line, between `open` and `close`. */
export function sayRecipes(open, recipes, close) {
  if (recipes.length === 0) return say(open + close);
  say(open);
  for (const recipe of recipes) say`  ${recipe},`;
  say(close);
}

export const stubOf = (recipes) =>
  needsThis({ all: async () => recipes, save: async () => {} });

export function stubBook(recipes) {
  sayRecipes("const book = stubBook(", recipes, ");");
  return stubOf(structuredClone(recipes));
}
