import { same, say, show } from "kata/checks";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";

/** Compares only the properties that `expected` names. */
export function matches(clipping, expected) {
  for (const [key, value] of Object.entries(expected)) {
    same(clipping[key], value, `This is its \`${key}\`.`);
  }
}

export function parses(parts, expected) {
  const lines = Object.entries(parts).map(
    ([name, part]) => `  ${name}: ${show(part)},`,
  );
  say(["parseClipping(entry({", ...lines, "}));"].join("\n"));
  matches(parseClipping(entry(parts)), expected);
}
