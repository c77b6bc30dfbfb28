import { cases } from "kata/checks";
import { eachName, expectGreeting } from "./names.check.ts";

const ENGLISH = 'English, `"en"`, stays as it is';
const nobody = [[""], [undefined]];

cases(1, eachName, (name) => expectGreeting([name, "it"], `Ciao, ${name}!`));

cases(2, nobody, (name) => expectGreeting([name, "it"], "Ciao, mondo!"));

cases(3, eachName, (name) => expectGreeting([name, "de"], `Hallo, ${name}!`));

cases(4, nobody, (name) => expectGreeting([name, "de"], "Hallo, Welt!"));

cases(ENGLISH, eachName, (name) => {
  expectGreeting([name, "it"], `Ciao, ${name}!`);
  expectGreeting([name], `Hello, ${name}!`);
  expectGreeting([name, "de"], `Hallo, ${name}!`);
  expectGreeting([name], `Hello, ${name}!`);
  expectGreeting([name, "en"], `Hello, ${name}!`);
});

cases(ENGLISH, nobody, (name) => {
  expectGreeting([name, "it"], "Ciao, mondo!");
  expectGreeting([], "Hello, world!");
  expectGreeting([name, "de"], "Hallo, Welt!");
  expectGreeting([], "Hello, world!");
  expectGreeting([name, "en"], "Hello, world!");
});
