import { isDeepStrictEqual } from "node:util";
import { must, same, say, show } from "kata/checks";
import { digest } from "./digest.ts";
import { item } from "./items.ts";

/** What `digest` has always answered. */
export function inherited(items) {
  if (items.length === 0) return ["Nothing clipped yet."];
  const titles = [...new Set(items.map(({ title }) => title))].sort();
  return titles.flatMap((title) => {
    const book = items.filter((item) => item.title === title);
    const names = (book[0].author || "Anon.").split(", ");
    const author =
      names.length === 2 ? names.reverse().join(" ") : names.join(", ");
    const lines = book
      .filter(({ content }) => content)
      .map(({ kind, content }) => `${kind === "note" ? "*" : ">"} ${content}`);
    return [`# ${title}, by ${author}`, ...lines, `${book.length} saved`];
  });
}

function typed(parts) {
  const everyday = item();
  const unusual = Object.entries(parts).filter(
    ([key, part]) => part !== everyday[key],
  );
  return `item(${unusual.length > 0 ? show(Object.fromEntries(unusual)) : ""})`;
}

/** A long answer would not fit the screen, so show where it goes wrong. */
function sameLines(lines, expected) {
  const at = expected.findIndex((line, at) => line !== lines[at]);
  if (expected.length > 3 && at >= 0) {
    const part = (all) => all.slice(at, at + 2);
    same(
      part(lines),
      part(expected),
      `The answer differs from line ${at + 1}.`,
    );
  }
  same(lines, expected);
}

/** The digest of `items` should be the inherited digest of `shown`. */
export function digests(items, shown, ...options) {
  const expected = inherited(shown);
  const before = items.map((item) => ({ ...item }));
  const tail = options.map((option) => `, ${show(option)}`).join("");
  say(
    `digest([${items.map((item) => `\n  ${typed(item)},`).join("")}\n]${tail});`,
  );
  sameLines(digest(items, ...options), expected);
  must(
    isDeepStrictEqual(items, before),
    "It changes the items that it is given.",
  );
}
