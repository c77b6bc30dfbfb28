import { cases, say } from "kata/checks";
import { eachName, expectGreeting } from "./names.check.ts";

const nobody = [[""], [undefined]];

cases(1, eachName, (name) => {
  expectGreeting([name, "it"], `Ciao, ${name}!`);
  say("// English stays as it is.");
  expectGreeting([name], `Hello, ${name}!`);
  expectGreeting([name, "en"], `Hello, ${name}!`);
});

cases(2, nobody, (name) => {
  expectGreeting([name, "it"], "Ciao, mondo!");
  say("// English stays as it is.");
  expectGreeting([], "Hello, world!");
  expectGreeting([name, "en"], "Hello, world!");
});

cases(3, eachName, (name) => {
  expectGreeting([name, "de"], `Hallo, ${name}!`);
  say("// English stays as it is.");
  expectGreeting([name], `Hello, ${name}!`);
});

cases(4, nobody, (name) => {
  expectGreeting([name, "de"], "Hallo, Welt!");
  say("// English stays as it is.");
  expectGreeting([], "Hello, world!");
});
