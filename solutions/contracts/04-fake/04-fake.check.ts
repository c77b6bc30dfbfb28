import {
  cases,
  check,
  fc,
  needsThis,
  same,
  say,
  some,
  turn,
} from "kata/checks";
import { FakePantry } from "./fake-pantry.ts";
import { planMeal } from "./plan-meal.ts";
import { amounts, recipeList, stubBook, stubOf } from "./recipes.check.ts";

cases(1, [[]], async () => {
  say`await new FakePantry().add("egg", 2);`;
  await new FakePantry().add("egg", 2);
  say`await new FakePantry().amountOf("egg");`;
  same(await new FakePantry().amountOf("egg"), 0);
});

const item = some.of("egg", "eggs", "Brie", "constructor", "__proto__", "size");
const quantity = some.of(1, 2, 3, 1, 5, 1000, 2 ** 32 + 1);
const moves = (...kinds) =>
  some.list(fc.tuple(some.of(...kinds), item, quantity), 10);

async function useFake(script) {
  say`const pantry = new FakePantry();`;
  const pantry = new FakePantry();
  const stock = new Map();
  const held = (name) => stock.get(name) ?? 0;
  const lastLooks = script.map(([, name]) => ["amountOf", name]);
  for (const [move, name, amount] of [...script, ...lastLooks]) {
    if (move === "amountOf") {
      say`await pantry.amountOf(${name});`;
      same(await pantry.amountOf(name), held(name));
    } else if (move === "add") {
      say`await pantry.add(${name}, ${amount});`;
      await pantry.add(name, amount);
      stock.set(name, held(name) + amount);
    } else if (held(name) > 0) {
      const taken = Math.min(amount, held(name));
      say`await pantry.take(${name}, ${taken});`;
      await pantry.take(name, taken);
      stock.set(name, held(name) - taken);
    }
  }
}

check(1, [moves("add", "amountOf")], useFake, { runs: 20 });
check(2, [moves("add", "take", "add", "take", "amountOf")], useFake);

cases(
  "The fake keeps count even when calls overlap",
  [
    ["add", "add", 16],
    ["take", "take", 2],
    ["add", "take", 6],
    ["take", "add", 12],
  ],
  async (first, second, left) => {
    say`const pantry = new FakePantry();\nawait pantry.add("egg", 9);`;
    const pantry = new FakePantry();
    await pantry.add("egg", 9);
    say(
      `await Promise.all([pantry.${first}("egg", 2), pantry.${second}("egg", 5)]);`,
    );
    await Promise.all([pantry[first]("egg", 2), pantry[second]("egg", 5)]);
    say`await pantry.amountOf("egg");`;
    same(
      await pantry.amountOf("egg"),
      left,
      "While one call waits at an `await`, another can change the amount.",
    );
  },
);

/** A planner has to work with any of these. */
const anyKind = some.of("lenient", "strict", "slow");

function pantryWith(stock, kind) {
  say`const pantry = await pantryWith(${stock});`;
  if (kind === "slow") say`// This pantry takes a moment over each change.`;
  const shelves = new Map(Object.entries(stock));
  const held = (name) => shelves.get(name) ?? 0;
  async function change(name, by) {
    if (kind === "slow") await turn();
    if (held(name) + by < 0) {
      const does = kind === "strict" ? "refuses" : "allows";
      say(`// It takes too much ${name}, which this pantry ${does}.`);
      if (kind === "strict") throw new Error(`not enough ${name}`);
    }
    shelves.set(name, held(name) + by);
  }
  const pantry = needsThis({
    add: (name, amount) => change(name, amount),
    take: (name, amount) => change(name, -amount),
    amountOf: async (name) => held(name),
  });
  return { pantry, shelves };
}

const inStock = (shelves) =>
  Object.fromEntries([...shelves].filter(([, amount]) => amount !== 0));

function firstPossible(recipes, stock) {
  const held = new Map(Object.entries(stock));
  return recipes.find(({ ingredients }) =>
    Object.entries(ingredients).every(([name, need]) => held.get(name) >= need),
  );
}

async function plan(recipes, stock, kind, meals = 1) {
  const book = stubBook(recipes);
  const { pantry, shelves } = pantryWith(stock, kind);
  const left = new Map(Object.entries(stock));
  for (let meal = 0; meal < meals; meal++) {
    const recipe = firstPossible(recipes, inStock(left));
    for (const [name, need] of Object.entries(recipe?.ingredients ?? {})) {
      left.set(name, left.get(name) - need);
    }
    say`await planMeal(book, pantry);`;
    same(await planMeal(book, pantry), recipe?.name);
    same(inStock(shelves), inStock(left), "This is what is left.");
  }
}

const plentyFor = (recipes) =>
  Object.fromEntries(
    recipes
      .flatMap(({ ingredients }) => Object.keys(ingredients))
      .map((name) => [name, 999]),
  );

// Needs are even and stocks are odd, so only rule 6 meets "exactly enough".
const need = some.of(2, 4, 10);
const anyRecipes = recipeList(amounts(need, 3, 1), 1);
const anyStock = amounts(some.of(1, 3, 9, 11, 999), 7);
const FEW = { runs: 15 };

check(
  3,
  [recipeList(amounts(need), 1)],
  async (recipes) => {
    const book = stubBook(recipes);
    const { pantry } = pantryWith(plentyFor(recipes), "lenient");
    say`await planMeal(book, pantry);`;
    same(await planMeal(book, pantry), recipes[0].name);
  },
  { ...FEW, examples: [[[{ name: "water", ingredients: {} }]]] },
);

cases(3, [[["toast", "soup"]]], async (names) => {
  const { pantry } = pantryWith({ egg: 9 }, "lenient");
  const book = stubOf([]);
  for (const name of names) {
    say`// Now the book's only recipe is ${name}, which needs an egg.`;
    book.all = async () => [{ name, ingredients: { egg: 1 } }];
    say`await planMeal(book, pantry);`;
    same(await planMeal(book, pantry), name);
  }
});

check(
  4,
  [anyRecipes, anyKind],
  (recipes, kind) => plan(recipes, plentyFor(recipes), kind, 2),
  FEW,
);

check(5, [anyRecipes, anyStock, anyKind], (recipes, stock, kind) => {
  const last = { name: "porridge", ingredients: { oats: 2 } };
  return plan([...recipes, last], { ...stock, oats: 9 }, kind, 2);
});

check(
  6,
  [anyRecipes, fc.nat(3), anyKind],
  (recipes, at, kind) =>
    plan(recipes, recipes[at % recipes.length].ingredients, kind),
  FEW,
);

check(
  7,
  [anyRecipes, anyStock, anyKind],
  (recipes, stock, kind) => {
    const impossible = recipes.filter((one) => !firstPossible([one], stock));
    return plan(impossible, stock, kind);
  },
  { ...FEW, examples: [[[], {}, "lenient"]] },
);
