import { cases, check, same, say, some } from "kata/checks";
import { greetAll } from "./greet-all.ts";
import { eachName } from "./names.check.ts";

const room = some.list(some.of("Ada", "Ben", "Ben, Jr.", "Ada and Ben"), 6, 2);

cases("The code works, and this is what it does", eachName, (name) => {
  say`greetAll(${[name]});`;
  same(greetAll([name]), `Hello, ${name}!`);
});

const ONE_AND = 'However long the list, only the last name gets an "and"';

function listsThemAll(names) {
  const greeting = `Hello, ${names.slice(0, -1).join(", ")} and ${names.at(-1)}!`;
  say`greetAll(${names});`;
  same(greetAll(names), greeting);
}

check(ONE_AND, [room], listsThemAll);

cases(ONE_AND, eachName, (name) => listsThemAll([name, "Ben", name]));

cases(ONE_AND, [["ABCDEFGHIJKL"]], (letters) => listsThemAll([...letters]));

cases(ONE_AND, [[["Ada", "Ben"]]], (names) => {
  say`const names = ${names};`;
  say`greetAll(names);`;
  greetAll(names);
  say`names[1] = "Cleo";`;
  names[1] = "Cleo";
  say`greetAll(names);`;
  same(greetAll(names), "Hello, Ada and Cleo!");
});

check(
  "The list itself is only read",
  [room],
  (names) => {
    const before = [...names];
    say`const names = ${before};`;
    say`greetAll(names);`;
    greetAll(names);
    same(names, before, "It changes `names`.");
    say`greetAll(Object.freeze(names) as string[]); // any change now throws`;
    greetAll(Object.freeze(names));
  },
  { runs: 10 },
);
