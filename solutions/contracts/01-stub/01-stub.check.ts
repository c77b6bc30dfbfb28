import { cases, check, same, say, some } from "kata/checks";
import {
  anyAmounts,
  ingredient,
  manyRecipes,
  namesOf,
  recipeList,
  stubBook,
  stubOf,
} from "./recipes.check.ts";
import { suggest } from "./suggest.ts";

const RULE =
  "It gives the names of the recipes that use the ingredient, in the book's order";

cases(RULE, [[]], async () => {
  say`// The book has one recipe: "toast", which uses egg.`;
  const recipes = [{ name: "toast", ingredients: { egg: 1 } }];
  const book = stubOf(recipes);
  say`await suggest(book, "egg");`;
  same(await suggest(book, "egg"), ["toast"]);

  say`// The book gains "soup", which uses egg too.`;
  book.all = async () => [...recipes, { ...recipes[0], name: "soup" }];
  say`await suggest(book, "egg");`;
  same(await suggest(book, "egg"), ["toast", "soup"]);
});

const using = (name, ingredients) => ({ name, ingredients });
const examples = [
  [[using("egg", { flour: 1 })], ["egg", "constructor"]],
  [[using("stew", { eggplant: 1, "egg white": 1 })], ["egg"]],
  [[using("toast", { egg: 1 })], ["eggplant", "e.g"]],
  [[using("toast", { Brie: 0.125 })], ["Brie"]],
  [[using("10", { egg: 2 }), using("9", { egg: 1 })], ["egg"]],
];

check(
  RULE,
  [recipeList(anyAmounts), some.list(ingredient, 4, 1)],
  async (recipes, questions) => {
    const book = stubBook(recipes);
    for (const wanted of questions) {
      const found = recipes.filter(({ ingredients }) =>
        Object.hasOwn(ingredients, wanted),
      );
      say`await suggest(book, ${wanted});`;
      same(await suggest(book, wanted), namesOf(found));
    }
  },
  { examples },
);

cases(RULE, [[120]], async (count) => {
  say`// The book has ${count} recipes, which all use egg.`;
  const book = stubOf(manyRecipes(count));
  say`await suggest(book, "egg");`;
  same(await suggest(book, "egg"), namesOf(manyRecipes(count)));
});

cases(RULE, [[]], async () => {
  const book = stubBook([
    using("toast", { rye: 1 }),
    using("soup", { egg: 1 }),
  ]);
  say`await Promise.all([suggest(book, "egg"), suggest(book, "rye")]);`;
  const answers = [suggest(book, "egg"), suggest(book, "rye")];
  same(await Promise.all(answers), [["soup"], ["toast"]]);
});
