import {
  cases,
  check,
  fc,
  needsThis,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { emptyFolder } from "./empty-folder.check.ts";
import { FileRecipeBook } from "./file-recipe-book.ts";
import { anyAmounts, dish, recipeList, sayRecipes } from "./recipes.check.ts";
import { rejection } from "./rejection.check.ts";
import { scaleRecipe } from "./scale-recipe.ts";
import { tour } from "./tour.check.ts";

const SCALES = "It multiplies every amount in one recipe";
const REFUSES =
  "It … rejects with a `RangeError` if the book has no such recipe";
const HOLDS = "Afterwards the book holds the scaled recipe";
const KEEPS =
  "It keeps its recipes in a folder, in the order that they were first saved";

const alike = ["toastie", "Toast", "toast ", "toast", "10", "9", "__proto__"];
const plain = (name) => ({ name, ingredients: { egg: 1 } });

/** Like the real book, it hands out copies, and takes a moment to save. */
function bookWith(recipes) {
  say`// The book holds these, and takes a moment to save.`;
  sayRecipes("[", recipes, "]");
  const held = new Map(recipes.map((recipe) => [recipe.name, recipe]));
  return needsThis({
    all: async () => structuredClone([...held.values()]),
    async save(recipe) {
      await turn();
      held.set(recipe.name, structuredClone(recipe));
    },
  });
}

function scaled({ name, ingredients }, factor) {
  const entries = Object.entries(ingredients);
  const bigger = entries.map(([key, amount]) => [key, amount * factor]);
  return { name, ingredients: Object.fromEntries(bigger) };
}

async function scaleInTurn(recipes, scalings) {
  const book = bookWith(recipes);
  let expected = recipes;
  for (const [name, factor] of scalings) {
    say`await scaleRecipe(book, ${name}, ${factor});`;
    await scaleRecipe(book, name, factor);
    expected = expected.map((recipe) =>
      recipe.name === name ? scaled(recipe, factor) : recipe,
    );
    same(await book.all(), expected, "This is what the book then holds.");
  }
}

const factor = some.of(2, 3, 0.5, 1, 0.125, 1000, 0);

check(
  SCALES,
  [recipeList(anyAmounts, 1), some.list(fc.tuple(fc.nat(3), factor), 2, 1)],
  (recipes, picks) =>
    scaleInTurn(
      recipes,
      picks.map(([at, by]) => [recipes[at % recipes.length].name, by]),
    ),
  { runs: 25 },
);

tour(SCALES, alike, (names) =>
  scaleInTurn(
    names.map(plain),
    names.map((name) => [name, 2]),
  ),
);

check(REFUSES, [some.list(dish, 8), dish, factor], async (names, name, by) => {
  const others = [...new Set(names)].filter((other) => other !== name);
  const book = bookWith(others.map(plain));
  say`await scaleRecipe(book, ${name}, ${by});`;
  await rejection(() => scaleRecipe(book, name, by), RangeError);
  same(await book.all(), others.map(plain), "It changes the book.");
});

cases(HOLDS, [[new Error("disk full")]], async (error) => {
  const book = bookWith([plain("toast")]);
  say`// Its save rejects with ${error}.`;
  book.save = () => Promise.reject(error);
  say`await scaleRecipe(book, "toast", 2);`;
  await rejection(() => scaleRecipe(book, "toast", 2));
});

const saves = [
  ...alike.map((name) => ["book", plain(name)]),
  ["other", { name: "crêpes/2", ingredients: { Brie: 0.125, salt: 0 } }],
  ["book", { name: "toastie", ingredients: { rye: 2 } }],
  ["other", { name: "toast", ingredients: {} }],
];

tour(KEEPS, saves, async (steps) => {
  say`// book and other are FileRecipeBooks on the same new folder.`;
  const folder = emptyFolder();
  const books = {
    book: new FileRecipeBook(folder),
    other: new FileRecipeBook(folder),
  };
  say`await book.all();`;
  same(await books.book.all(), []);
  const held = new Map();
  for (const [which, recipe] of steps) {
    say(`await ${which}.save(${show(recipe)});`);
    await books[which].save(structuredClone(recipe));
    held.set(recipe.name, recipe);
  }
  for (const [which, book] of Object.entries(books)) {
    say(`await ${which}.all();`);
    same(await book.all(), [...held.values()]);
  }
  say`await new FileRecipeBook(await tempFolder()).all();`;
  same(await new FileRecipeBook(emptyFolder()).all(), []);
});

cases(KEEPS, [[]], async () => {
  say`const book = new FileRecipeBook(await tempFolder());`;
  const book = new FileRecipeBook(emptyFolder());
  const toast = plain("toast");
  say`const toast = ${toast};\nawait book.save(toast);`;
  await book.save(toast);
  say`// Change the amounts in toast, and in what book.all() gives.`;
  for (const { ingredients } of [toast, ...(await book.all())]) {
    Reflect.set(ingredients, "egg", 9);
  }
  say`await book.all();`;
  same(await book.all(), [plain("toast")]);
});
