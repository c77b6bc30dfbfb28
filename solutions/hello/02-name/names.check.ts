import { same, say, show } from "kata/checks";
import { greet } from "./hello.ts";

/** Names that code might be tempted to tidy, or mistake for something else. */
const NAMES = [
  ...["Cleo", "ada", "ADA", "A", "Mary Ann", "Mary  Ann", " Ada", "Ada ", " "],
  ...["O'Neil", "Ben, Jr.", "Ada!", "Zoë", "李", "R2-D2", "<Ada & Ben>", "$&"],
  ...["0", "world", "World", "Hello", "it", "undefined", "null", "constructor"],
  "Augusta Ada King, Countess of Lovelace, born Augusta Ada Byron",
];

export const eachName = NAMES.map((name) => [name]);

export function expectGreeting(args, greeting) {
  say(`greet(${args.map((arg) => show(arg)).join(", ")});`);
  same(greet(...args), greeting);
}
