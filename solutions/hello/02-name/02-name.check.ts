import { cases } from "kata/checks";
import { eachName, expectGreeting } from "./names.check.ts";

cases(1, eachName, (name) => {
  expectGreeting([name], `Hello, ${name}!`);
});

cases(1, [["Ada", "Ben", "Ada", "Ada"]], (...names) => {
  for (const name of names) expectGreeting([name], `Hello, ${name}!`);
});

cases(2, [[""], []], (...nobody) => {
  expectGreeting(["Ada"], "Hello, Ada!");
  expectGreeting(nobody, "Hello, world!");
});
