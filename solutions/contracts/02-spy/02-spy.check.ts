import {
  cases,
  check,
  fc,
  must,
  needsThis,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { importRecipes } from "./import-recipes.ts";
import {
  amounts,
  dish,
  listOf,
  manyRecipes,
  namesOf,
  recipeList,
  sayRecipes,
} from "./recipes.check.ts";
import { rejection } from "./rejection.check.ts";

const anyRecipes = recipeList(amounts(some.of(1, 100, 0.125, 0), 2));
const plain = (name) => ({ name, ingredients: { egg: 1 } });
const [toast, soup, stew] = ["toast", "soup", "stew"].map(plain);

/** `onSave` runs once the recipe has been noted. */
function spyBook(names = [], onSave = async (_recipe) => {}) {
  const saved = [];
  const book = needsThis({
    all: async () => names.map((name) => ({ name, ingredients: { rye: 2 } })),
    async save(recipe) {
      saved.push(structuredClone(recipe));
      await onSave(recipe);
    },
  });
  return { book, saved };
}

function importInto(book, recipes) {
  sayRecipes("await importRecipes(book, [", recipes, "]);");
  return importRecipes(book, structuredClone(recipes));
}

cases(1, [[[toast, soup]]], async (recipes) => {
  sayRecipes("const recipes = [", recipes, "];");
  const given = structuredClone(recipes);
  for (const which of ["emptyBook", "anotherEmptyBook"]) {
    const { book, saved } = spyBook();
    say(`await importRecipes(${which}, recipes);`);
    await importRecipes(book, given);
    same(namesOf(saved), namesOf(recipes), "It saves these.");
    same(given, recipes, "It changes the list that it was given.");
  }
});

async function savesAll(recipes) {
  say`// The book is empty.`;
  const { book, saved } = spyBook();
  await importInto(book, recipes);
  same(saved, recipes, "This is what it saves.");
}

check(1, [anyRecipes], savesAll, {
  runs: 25,
  examples: [[["10", "9"].map(plain)], [["toast", "Toast"].map(plain)]],
});

cases(1, [[120]], async (count) => {
  const { book, saved } = spyBook();
  say`// Import ${count} recipes into an empty book.`;
  await importRecipes(book, manyRecipes(count));
  same(namesOf(saved), namesOf(manyRecipes(count)), "It saves these.");
});

cases(1, [[[toast, soup]]], async (recipes) => {
  say`// Make both imports at once, each into an empty book of its own.`;
  const spies = [spyBook([], turn), spyBook([], turn)];
  await Promise.all(spies.map(({ book }) => importInto(book, recipes)));
  for (const { saved } of spies) same(saved, recipes, "One book gets these.");
});

cases(1, [[new Error("disk full")]], async (error) => {
  say`// The book is empty. Only its first save rejects.`;
  const { book, saved } = spyBook([], async () => {
    if (saved.length === 1) throw error;
  });
  await importInto(book, [toast]).catch(() => {});
  await importInto(book, [toast, soup]);
  same(namesOf(saved.slice(1)), ["toast", "soup"], "This time it saves these.");
});

cases(2, [[]], async () => {
  say`// The book is empty.`;
  const names = [];
  const { book, saved } = spyBook(names);
  await importInto(book, [toast]);
  say`// Now the book has "toast" and "soup".`;
  names.push("toast", "soup");
  await importInto(book, [soup, stew]);
  same(namesOf(saved), ["toast", "stew"], "In all, it saves these.");
});

/** Each name is in the book, in the import, or in both. */
const placedNames = listOf(
  fc.tuple(dish, some.of("both", "import", "book")),
  ([name]) => name,
  8,
);

async function passesOver(placed) {
  const namesIn = (...places) =>
    placed.filter(([, at]) => places.includes(at)).map(([name]) => name);
  const known = namesIn("book", "both").sort();
  say`// The names in the book are ${known}.`;
  const { book, saved } = spyBook(known);
  await importInto(book, namesIn("import", "both").map(plain));
  same(namesOf(saved), namesIn("import"), "It saves these.");
}

const alike = [
  "toast",
  "toastie",
  "Toast",
  "toast ",
  "constructor",
  "__proto__",
];
const onlyKnown = (known) =>
  alike.map((name) => [name, name === known ? "both" : "import"]);

check(2, [placedNames], passesOver, {
  runs: 25,
  examples: alike.map((name) => [onlyKnown(name)]),
});

const failures = [toast, soup, stew].flatMap(({ name }) =>
  [new Error("disk full"), new TypeError(""), "disk full", undefined].map(
    (error) => [name, error],
  ),
);

async function importThatFails(broken, error) {
  say`// The book is empty.`;
  say`// Saving ${broken} rejects with ${error}.`;
  const { book, saved } = spyBook([], async ({ name }) => {
    await turn();
    if (name === broken) throw error;
  });
  const reason = await rejection(() => importInto(book, [toast, soup, stew]));
  await turn();
  return { reason, saved };
}

cases(3, failures, async (broken, error) => {
  const { reason } = await importThatFails(broken, error);
  must(reason === error, `It rejects with another error: ${show(reason)}.`);
});

cases(4, failures, async (broken, error) => {
  const { saved } = await importThatFails(broken, error);
  const names = namesOf([toast, soup, stew]);
  const due = names.slice(0, names.indexOf(broken) + 1);
  same(namesOf(saved), due, "It tries to save these.");
});
